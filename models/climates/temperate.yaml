# Assumed throughout: no weather station's record. For a real yard, copy this and enter the local figures.
format: 1
name: Temperate continental (illustrative)
monthly_temperature_c: [-6, -5, 1, 9, 16, 20, 22, 21, 15, 8, 2, -3]
temperature_sd_c: 5
wind_rose:
  - {from_deg: 0, share: 0.12, mean_m_s: 0}
  - {from_deg: 0, share: 0.11, mean_m_s: 4}
  - {from_deg: 45, share: 0.11, mean_m_s: 4}
  - {from_deg: 90, share: 0.11, mean_m_s: 4}
  - {from_deg: 135, share: 0.11, mean_m_s: 4}
  - {from_deg: 180, share: 0.11, mean_m_s: 4}
  - {from_deg: 225, share: 0.11, mean_m_s: 4}
  - {from_deg: 270, share: 0.11, mean_m_s: 4}
  - {from_deg: 315, share: 0.11, mean_m_s: 4}
