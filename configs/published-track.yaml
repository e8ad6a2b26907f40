# A calibration, not a measurement. The published filling grid (Dnipro, 2012) does not give its exit
# speed, control speed, rollability or wind, so these seven values were fitted to its 77 cells with
# point retarders. Its row with boosters took no part in the fit, and is the validation.
format: 1
name: The published sorting track, calibrated
run: {replications: 2, seed: 1}
weather: {temperature_c: 10, wind_m_s: 0.76, wind_sd_m_s: 1.0, wind_angle_deg: 0}   # wind fitted
traffic: {mix: calibrated}    # fitted: 1.76 N/kN with a deviation of 0.43, for all wagons
sorting_park:
  length_m: 900
  first_section_m: 400
  gradient_permille: 3        # the grid: 0.6 to 3.5
  push_through: false
  integrator: averaged
  park_retarder: {control: fixed, exit_speed_m_s: 1.12, exit_sd_m_s: 0.30}   # both fitted
  point_retarders: {kind: retarder, per_m: 0.5, control_speed_m_s: 1.17}     # the grid: 0 to 1; speed fitted
forming:
  wagons_per_train: 55
