# Assumed throughout: no weather station's record. For a real yard, copy this and enter the local figures.
format: 1
name: Cold continental (illustrative)
monthly_temperature_c: [-20, -17, -9, 2, 11, 17, 19, 16, 10, 2, -9, -16]
temperature_sd_c: 7
wind_rose:
  - {from_deg: 0, share: 0.12, mean_m_s: 0}
  - {from_deg: 0, share: 0.11, mean_m_s: 4.5}
  - {from_deg: 45, share: 0.11, mean_m_s: 4.5}
  - {from_deg: 90, share: 0.11, mean_m_s: 4.5}
  - {from_deg: 135, share: 0.11, mean_m_s: 4.5}
  - {from_deg: 180, share: 0.11, mean_m_s: 4.5}
  - {from_deg: 225, share: 0.11, mean_m_s: 4.5}
  - {from_deg: 270, share: 0.11, mean_m_s: 4.5}
  - {from_deg: 315, share: 0.11, mean_m_s: 4.5}
