# A calibration, not a measurement. The published filling grid (Dnipro, 2012) does not give its exit speed,
# control speed, rollability, wind or trimming norms, so these nine values were fitted to the safe shares, windows
# and trimming times of its cells with point retarders. Its row with boosters is the validation.
format: 1
name: The published sorting track, calibrated
run: {replications: 2, seed: 1}
weather: {temperature_c: 10, wind_m_s: 0.85, wind_sd_m_s: 1.05, wind_angle_deg: 0}   # wind fitted
traffic: {mix: calibrated}    # fitted: 1.70 N/kN with a deviation of 0.49, for all wagons
hump:
  trimming: {entry_min: 1.6, push_km_h: 10}   # both fitted
sorting_park:
  length_m: 900
  first_section_m: 400
  gradient_permille: 3        # the grid: 0.6 to 3.5
  push_through: false
  integrator: averaged
  park_retarder: {control: fixed, exit_speed_m_s: 1.13, exit_sd_m_s: 0.28}   # both fitted
  point_retarders: {kind: retarder, per_m: 0.5, control_speed_m_s: 1.17}     # the grid: 0 to 1; speed fitted
forming:
  wagons_per_train: 55
