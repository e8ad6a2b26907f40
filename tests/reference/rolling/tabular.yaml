format: 1
name: Large hump, element-by-element table
method: tabular
route:
  table: tabular-route.csv
  separating_sections:
    - {name: switch 1, rows: [2, 4]}
    - {name: retarder 1, rows: [6, 8]}
    - {name: retarder 2, rows: [8, 10]}
    - {name: switch 5, rows: [10, 11]}
    - {name: retarder 11, rows: [13, 14]}
    - {name: retarder 12, rows: [14, 17]}
    - {name: switch 11, rows: [16, 18]}
    - {name: switch 12, rows: [20, 20]}
    - {name: switch 13, rows: [22, 22]}
weather: {temperature_c: -10, wind_m_s: 3, wind_angle_deg: 0}
humping_speed_m_s: 1.7
runners:
  - {runner: very_bad, air_coefficient: 1.68}

  - {runner: very_good, air_coefficient: 1.68, mass_t: 22, braked: true}
