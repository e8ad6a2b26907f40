format: 1
name: One sorting track with point retarders
run: {replications: 2, seed: 1}
weather: {temperature_c: 10, wind_m_s: 1, wind_angle_deg: 0}
sorting_park:
  length_m: 900
  first_section_m: 400
  gradient_permille: 2.5
  push_through: true
  integrator: averaged
  park_retarder: {control: fixed, exit_speed_m_s: 1.2, exit_sd_m_s: 0.2}
  point_retarders: {kind: retarder, per_m: 0.4, control_speed_m_s: 1.25}
forming:
  wagons_per_train: 55
