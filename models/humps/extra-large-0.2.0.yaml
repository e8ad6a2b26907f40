# The hump `extra-large` of versions up to 0.2.0, for the studies that were begun with it.
format: 1
name: "Extra-large hump, 48 tracks"
method: axle
class: extra_large
weather: {temperature_c: -22.2, wind_m_s: 4, wind_angle_deg: 20}
summer: {temperature_c: 25, wind_m_s: 4, wind_angle_deg: 180}
humping_speed_m_s: 1.7
runners:
  - {runner: very_bad}
  - {runner: very_good}
tracks:
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 175.658, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 106.868, radius_m: 200}
      - {length_m: 2.04}
    snow_from_m: 333.617
    design_point_m: 552.775
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 485.35, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 8, at_m: 328.357, length_m: 11.38}
      - {name: switch 16, at_m: 352.317, length_m: 11.38}
      - {name: fouling point, at_m: 397.045, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 173.543, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.556}
      - {length_m: 73.846, radius_m: 200}
      - {length_m: 3.391}
    snow_from_m: 333.617
    design_point_m: 550.66
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 483.235, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 8, at_m: 328.357, length_m: 11.38}
      - {name: switch 16, at_m: 352.317, length_m: 11.38}
      - {name: fouling point, at_m: 395.147, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 171.663, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.162}
      - {length_m: 77.791, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 333.617
    design_point_m: 548.78
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 481.355, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 8, at_m: 328.357, length_m: 11.38}
      - {name: switch 17, at_m: 352.317, length_m: 11.38}
      - {name: switch 32, at_m: 376.277, length_m: 11.38}
      - {name: fouling point, at_m: 417.86, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 170.204, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.117}
      - {length_m: 44.769, radius_m: 200}
      - {length_m: 2.608}
    snow_from_m: 333.617
    design_point_m: 547.321
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 479.896, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 8, at_m: 328.357, length_m: 11.38}
      - {name: switch 17, at_m: 352.317, length_m: 11.38}
      - {name: switch 32, at_m: 376.277, length_m: 11.38}
      - {name: fouling point, at_m: 432.956, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 169.164, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.598}
      - {length_m: 44.769, radius_m: 200}
      - {length_m: 8.087}
    snow_from_m: 333.617
    design_point_m: 546.281
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 478.856, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 8, at_m: 328.357, length_m: 11.38}
      - {name: switch 17, at_m: 352.317, length_m: 11.38}
      - {name: switch 33, at_m: 376.277, length_m: 11.38}
      - {name: fouling point, at_m: 432.04, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 168.379, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.419, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.167, radius_m: 200}
      - {length_m: 12.083}
    snow_from_m: 333.617
    design_point_m: 545.496
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 478.071, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 8, at_m: 328.357, length_m: 11.38}
      - {name: switch 17, at_m: 352.317, length_m: 11.38}
      - {name: switch 33, at_m: 376.277, length_m: 11.38}
      - {name: fouling point, at_m: 419.804, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 149.936, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 82.186, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 325.277
    design_point_m: 518.713
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 451.288, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 9, at_m: 320.017, length_m: 11.38}
      - {name: switch 18, at_m: 343.977, length_m: 11.38}
      - {name: fouling point, at_m: 388.459, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 148.438, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.708}
      - {length_m: 49.164, radius_m: 200}
      - {length_m: 3.816}
    snow_from_m: 325.277
    design_point_m: 517.215
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 449.79, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 9, at_m: 320.017, length_m: 11.38}
      - {name: switch 18, at_m: 343.977, length_m: 11.38}
      - {name: fouling point, at_m: 387.13, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 147.26, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.343}
      - {length_m: 53.109, radius_m: 200}
      - {length_m: 1.098}
    snow_from_m: 325.277
    design_point_m: 516.037
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 448.612, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 9, at_m: 320.017, length_m: 11.38}
      - {name: switch 19, at_m: 343.977, length_m: 11.38}
      - {name: switch 34, at_m: 367.937, length_m: 11.38}
      - {name: fouling point, at_m: 419.499, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 146.472, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.247, radius_m: 200}
      - {length_m: 3}
      - {length_m: 30.334, radius_m: 200}
      - {length_m: 12.181}
    snow_from_m: 325.277
    design_point_m: 515.249
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 447.824, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 9, at_m: 320.017, length_m: 11.38}
      - {name: switch 19, at_m: 343.977, length_m: 11.38}
      - {name: switch 34, at_m: 367.937, length_m: 11.38}
      - {name: fouling point, at_m: 418.759, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 145.96, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.567}
      - {length_m: 20.087, radius_m: 200}
      - {length_m: 18.596}
    snow_from_m: 325.277
    design_point_m: 514.737
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 447.312, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 9, at_m: 320.017, length_m: 11.38}
      - {name: switch 19, at_m: 343.977, length_m: 11.38}
      - {name: switch 35, at_m: 367.937, length_m: 11.38}
      - {name: fouling point, at_m: 406.113, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 145.836, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.298}
      - {length_m: 12.935, radius_m: 200}
      - {length_m: 34.893}
    snow_from_m: 325.277
    design_point_m: 514.613
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 447.188, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 4, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 9, at_m: 320.017, length_m: 11.38}
      - {name: switch 19, at_m: 343.977, length_m: 11.38}
      - {name: switch 35, at_m: 367.937, length_m: 11.38}
      - {name: fouling point, at_m: 406.036, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 143.544, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 75.794, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 272.046
    design_point_m: 459.09
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 391.665, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 10, at_m: 266.786, length_m: 11.38}
      - {name: switch 20, at_m: 290.746, length_m: 11.38}
      - {name: fouling point, at_m: 335.166, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 142.203, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.271}
      - {length_m: 42.772, radius_m: 200}
      - {length_m: 4.41}
    snow_from_m: 272.046
    design_point_m: 457.749
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 390.324, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 10, at_m: 266.786, length_m: 11.38}
      - {name: switch 20, at_m: 290.746, length_m: 11.38}
      - {name: fouling point, at_m: 333.977, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 141.206, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.306}
      - {length_m: 46.717, radius_m: 200}
      - {length_m: 1.473}
    snow_from_m: 272.046
    design_point_m: 456.752
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 389.327, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 10, at_m: 266.786, length_m: 11.38}
      - {name: switch 21, at_m: 290.746, length_m: 11.38}
      - {name: switch 36, at_m: 314.706, length_m: 11.38}
      - {name: fouling point, at_m: 362.77, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.56, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.764, radius_m: 200}
      - {length_m: 3}
      - {length_m: 22.459, radius_m: 200}
      - {length_m: 15.627}
    snow_from_m: 272.046
    design_point_m: 456.106
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.681, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 10, at_m: 266.786, length_m: 11.38}
      - {name: switch 21, at_m: 290.746, length_m: 11.38}
      - {name: switch 36, at_m: 314.706, length_m: 11.38}
      - {name: fouling point, at_m: 362.158, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.217, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.19}
      - {length_m: 13.694, radius_m: 200}
      - {length_m: 27.623}
    snow_from_m: 272.046
    design_point_m: 455.763
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.338, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 10, at_m: 266.786, length_m: 11.38}
      - {name: switch 21, at_m: 290.746, length_m: 11.38}
      - {name: switch 37, at_m: 314.706, length_m: 11.38}
      - {name: fouling point, at_m: 352.565, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.319, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.547}
      - {length_m: 19.327, radius_m: 200}
      - {length_m: 13.735}
    snow_from_m: 272.046
    design_point_m: 455.865
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.44, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 10, at_m: 266.786, length_m: 11.38}
      - {name: switch 21, at_m: 290.746, length_m: 11.38}
      - {name: switch 37, at_m: 314.706, length_m: 11.38}
      - {name: fouling point, at_m: 352.627, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.391, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.033, radius_m: 200}
      - {length_m: 5.648}
    snow_from_m: 285.013
    design_point_m: 464.904
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.479, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 11, at_m: 279.753, length_m: 11.38}
      - {name: switch 22, at_m: 303.713, length_m: 11.38}
      - {name: switch 38, at_m: 327.673, length_m: 11.38}
      - {name: fouling point, at_m: 368.717, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 135.927, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.557}
      - {length_m: 7.011, radius_m: 200}
      - {length_m: 29.649}
    snow_from_m: 285.013
    design_point_m: 464.44
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.015, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 11, at_m: 279.753, length_m: 11.38}
      - {name: switch 22, at_m: 303.713, length_m: 11.38}
      - {name: switch 38, at_m: 327.673, length_m: 11.38}
      - {name: fouling point, at_m: 368.285, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 135.808, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.09, radius_m: 200}
      - {length_m: 3}
      - {length_m: 13.079, radius_m: 200}
      - {length_m: 8.929}
    snow_from_m: 285.013
    design_point_m: 464.321
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 396.896, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 11, at_m: 279.753, length_m: 11.38}
      - {name: switch 22, at_m: 303.713, length_m: 11.38}
      - {name: switch 39, at_m: 327.673, length_m: 11.38}
      - {name: fouling point, at_m: 366.028, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.153, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.716, radius_m: 200}
      - {length_m: 3}
      - {length_m: 33.727, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 285.013
    design_point_m: 464.666
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.241, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 11, at_m: 279.753, length_m: 11.38}
      - {name: switch 22, at_m: 303.713, length_m: 11.38}
      - {name: switch 39, at_m: 327.673, length_m: 11.38}
      - {name: fouling point, at_m: 366.289, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.514, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.356, radius_m: 200}
      - {length_m: 3}
      - {length_m: 38.139, radius_m: 200}
      - {length_m: 6.269}
    snow_from_m: 285.013
    design_point_m: 465.027
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.602, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 11, at_m: 279.753, length_m: 11.38}
      - {name: switch 23, at_m: 303.713, length_m: 11.38}
      - {name: fouling point, at_m: 341.828, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 137.429, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.716, radius_m: 200}
      - {length_m: 3}
      - {length_m: 56.52, radius_m: 200}
      - {length_m: 3.443}
    snow_from_m: 285.013
    design_point_m: 465.942
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 398.517, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 2, at_m: 157.433, length_m: 11.38}
      - {name: switch 5, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 11, at_m: 279.753, length_m: 11.38}
      - {name: switch 23, at_m: 303.713, length_m: 11.38}
      - {name: fouling point, at_m: 342.536, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 137.429, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.716, radius_m: 200}
      - {length_m: 3}
      - {length_m: 56.52, radius_m: 200}
      - {length_m: 3.443}
    snow_from_m: 285.013
    design_point_m: 465.942
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 398.517, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 12, at_m: 279.753, length_m: 11.38}
      - {name: switch 24, at_m: 303.713, length_m: 11.38}
      - {name: fouling point, at_m: 342.536, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.514, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.356, radius_m: 200}
      - {length_m: 3}
      - {length_m: 38.139, radius_m: 200}
      - {length_m: 6.269}
    snow_from_m: 285.013
    design_point_m: 465.027
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.602, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 12, at_m: 279.753, length_m: 11.38}
      - {name: switch 24, at_m: 303.713, length_m: 11.38}
      - {name: fouling point, at_m: 341.828, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.153, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.716, radius_m: 200}
      - {length_m: 3}
      - {length_m: 33.727, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 285.013
    design_point_m: 464.666
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.241, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 12, at_m: 279.753, length_m: 11.38}
      - {name: switch 25, at_m: 303.713, length_m: 11.38}
      - {name: switch 40, at_m: 327.673, length_m: 11.38}
      - {name: fouling point, at_m: 366.289, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 135.808, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.09, radius_m: 200}
      - {length_m: 3}
      - {length_m: 13.079, radius_m: 200}
      - {length_m: 8.929}
    snow_from_m: 285.013
    design_point_m: 464.321
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 396.896, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 12, at_m: 279.753, length_m: 11.38}
      - {name: switch 25, at_m: 303.713, length_m: 11.38}
      - {name: switch 40, at_m: 327.673, length_m: 11.38}
      - {name: fouling point, at_m: 366.028, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 135.927, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.557}
      - {length_m: 7.011, radius_m: 200}
      - {length_m: 29.649}
    snow_from_m: 285.013
    design_point_m: 464.44
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.015, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 12, at_m: 279.753, length_m: 11.38}
      - {name: switch 25, at_m: 303.713, length_m: 11.38}
      - {name: switch 41, at_m: 327.673, length_m: 11.38}
      - {name: fouling point, at_m: 368.285, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.391, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.033, radius_m: 200}
      - {length_m: 5.648}
    snow_from_m: 285.013
    design_point_m: 464.904
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.588, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.479, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.088, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.563, length_m: 13.475}
      - {name: second retarder 3, at_m: 265.038, length_m: 13.475}
      - {name: switch 12, at_m: 279.753, length_m: 11.38}
      - {name: switch 25, at_m: 303.713, length_m: 11.38}
      - {name: switch 41, at_m: 327.673, length_m: 11.38}
      - {name: fouling point, at_m: 368.717, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.319, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.547}
      - {length_m: 19.327, radius_m: 200}
      - {length_m: 13.735}
    snow_from_m: 272.046
    design_point_m: 455.865
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.44, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 13, at_m: 266.786, length_m: 11.38}
      - {name: switch 26, at_m: 290.746, length_m: 11.38}
      - {name: switch 42, at_m: 314.706, length_m: 11.38}
      - {name: fouling point, at_m: 352.627, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.217, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.19}
      - {length_m: 13.694, radius_m: 200}
      - {length_m: 27.623}
    snow_from_m: 272.046
    design_point_m: 455.763
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.338, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 13, at_m: 266.786, length_m: 11.38}
      - {name: switch 26, at_m: 290.746, length_m: 11.38}
      - {name: switch 42, at_m: 314.706, length_m: 11.38}
      - {name: fouling point, at_m: 352.565, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.56, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.764, radius_m: 200}
      - {length_m: 3}
      - {length_m: 22.459, radius_m: 200}
      - {length_m: 15.627}
    snow_from_m: 272.046
    design_point_m: 456.106
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.681, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 13, at_m: 266.786, length_m: 11.38}
      - {name: switch 26, at_m: 290.746, length_m: 11.38}
      - {name: switch 43, at_m: 314.706, length_m: 11.38}
      - {name: fouling point, at_m: 362.158, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 141.206, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.306}
      - {length_m: 46.717, radius_m: 200}
      - {length_m: 1.473}
    snow_from_m: 272.046
    design_point_m: 456.752
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 389.327, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 13, at_m: 266.786, length_m: 11.38}
      - {name: switch 26, at_m: 290.746, length_m: 11.38}
      - {name: switch 43, at_m: 314.706, length_m: 11.38}
      - {name: fouling point, at_m: 362.77, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 142.203, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.271}
      - {length_m: 42.772, radius_m: 200}
      - {length_m: 4.41}
    snow_from_m: 272.046
    design_point_m: 457.749
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 390.324, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 13, at_m: 266.786, length_m: 11.38}
      - {name: switch 27, at_m: 290.746, length_m: 11.38}
      - {name: fouling point, at_m: 333.977, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 143.544, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 75.794, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 272.046
    design_point_m: 459.09
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.621, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 391.665, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 6, at_m: 181.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.121, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.596, length_m: 13.475}
      - {name: second retarder 3, at_m: 252.071, length_m: 13.475}
      - {name: switch 13, at_m: 266.786, length_m: 11.38}
      - {name: switch 27, at_m: 290.746, length_m: 11.38}
      - {name: fouling point, at_m: 335.166, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 145.836, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.298}
      - {length_m: 12.935, radius_m: 200}
      - {length_m: 34.893}
    snow_from_m: 325.277
    design_point_m: 514.613
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 447.188, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 14, at_m: 320.017, length_m: 11.38}
      - {name: switch 28, at_m: 343.977, length_m: 11.38}
      - {name: switch 44, at_m: 367.937, length_m: 11.38}
      - {name: fouling point, at_m: 406.036, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 145.96, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.567}
      - {length_m: 20.087, radius_m: 200}
      - {length_m: 18.596}
    snow_from_m: 325.277
    design_point_m: 514.737
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 447.312, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 14, at_m: 320.017, length_m: 11.38}
      - {name: switch 28, at_m: 343.977, length_m: 11.38}
      - {name: switch 44, at_m: 367.937, length_m: 11.38}
      - {name: fouling point, at_m: 406.113, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 146.472, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.247, radius_m: 200}
      - {length_m: 3}
      - {length_m: 30.334, radius_m: 200}
      - {length_m: 12.181}
    snow_from_m: 325.277
    design_point_m: 515.249
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 447.824, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 14, at_m: 320.017, length_m: 11.38}
      - {name: switch 28, at_m: 343.977, length_m: 11.38}
      - {name: switch 45, at_m: 367.937, length_m: 11.38}
      - {name: fouling point, at_m: 418.759, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 147.26, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.343}
      - {length_m: 53.109, radius_m: 200}
      - {length_m: 1.098}
    snow_from_m: 325.277
    design_point_m: 516.037
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 448.612, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 14, at_m: 320.017, length_m: 11.38}
      - {name: switch 28, at_m: 343.977, length_m: 11.38}
      - {name: switch 45, at_m: 367.937, length_m: 11.38}
      - {name: fouling point, at_m: 419.499, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 148.438, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.708}
      - {length_m: 49.164, radius_m: 200}
      - {length_m: 3.816}
    snow_from_m: 325.277
    design_point_m: 517.215
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 449.79, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 14, at_m: 320.017, length_m: 11.38}
      - {name: switch 29, at_m: 343.977, length_m: 11.38}
      - {name: fouling point, at_m: 387.13, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 149.936, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 82.186, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 325.277
    design_point_m: 518.713
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.852, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 451.288, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.352, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.827, length_m: 13.475}
      - {name: second retarder 3, at_m: 305.302, length_m: 13.475}
      - {name: switch 14, at_m: 320.017, length_m: 11.38}
      - {name: switch 29, at_m: 343.977, length_m: 11.38}
      - {name: fouling point, at_m: 388.459, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 168.379, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.419, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.167, radius_m: 200}
      - {length_m: 12.083}
    snow_from_m: 333.617
    design_point_m: 545.496
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 478.071, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 15, at_m: 328.357, length_m: 11.38}
      - {name: switch 30, at_m: 352.317, length_m: 11.38}
      - {name: switch 46, at_m: 376.277, length_m: 11.38}
      - {name: fouling point, at_m: 419.804, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 169.164, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.598}
      - {length_m: 44.769, radius_m: 200}
      - {length_m: 8.087}
    snow_from_m: 333.617
    design_point_m: 546.281
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 478.856, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 15, at_m: 328.357, length_m: 11.38}
      - {name: switch 30, at_m: 352.317, length_m: 11.38}
      - {name: switch 46, at_m: 376.277, length_m: 11.38}
      - {name: fouling point, at_m: 432.04, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 170.204, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.117}
      - {length_m: 44.769, radius_m: 200}
      - {length_m: 2.608}
    snow_from_m: 333.617
    design_point_m: 547.321
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 479.896, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 15, at_m: 328.357, length_m: 11.38}
      - {name: switch 30, at_m: 352.317, length_m: 11.38}
      - {name: switch 47, at_m: 376.277, length_m: 11.38}
      - {name: fouling point, at_m: 432.956, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 171.663, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.162}
      - {length_m: 77.791, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 333.617
    design_point_m: 548.78
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 481.355, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 15, at_m: 328.357, length_m: 11.38}
      - {name: switch 30, at_m: 352.317, length_m: 11.38}
      - {name: switch 47, at_m: 376.277, length_m: 11.38}
      - {name: fouling point, at_m: 417.86, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 173.543, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.556}
      - {length_m: 73.846, radius_m: 200}
      - {length_m: 3.391}
    snow_from_m: 333.617
    design_point_m: 550.66
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 483.235, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 15, at_m: 328.357, length_m: 11.38}
      - {name: switch 31, at_m: 352.317, length_m: 11.38}
      - {name: fouling point, at_m: 395.147, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 175.658, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 106.868, radius_m: 200}
      - {length_m: 2.04}
    snow_from_m: 333.617
    design_point_m: 552.775
    beam_retarders:
      - {name: first, at_m: 94.836, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 287.192, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 485.35, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.811, length_m: 13.475}
      - {name: switch 3, at_m: 157.433, length_m: 11.38}
      - {name: switch 7, at_m: 207.994, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.692, length_m: 13.475}
      - {name: second retarder 2, at_m: 300.167, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.642, length_m: 13.475}
      - {name: switch 15, at_m: 328.357, length_m: 11.38}
      - {name: switch 31, at_m: 352.317, length_m: 11.38}
      - {name: fouling point, at_m: 397.045, length_m: 0}
parallel_tracks:
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 175.658, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 106.868, radius_m: 200}
      - {length_m: 2.04}
    snow_from_m: 333.153
    design_point_m: 552.311
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 484.886, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 8, at_m: 327.893, length_m: 11.38}
      - {name: switch 16, at_m: 351.853, length_m: 11.38}
      - {name: fouling point, at_m: 396.581, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 173.542, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.556}
      - {length_m: 73.846, radius_m: 200}
      - {length_m: 3.39}
    snow_from_m: 333.153
    design_point_m: 550.195
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 482.77, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 8, at_m: 327.893, length_m: 11.38}
      - {name: switch 16, at_m: 351.853, length_m: 11.38}
      - {name: fouling point, at_m: 394.682, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 171.663, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.162}
      - {length_m: 77.791, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 333.153
    design_point_m: 548.316
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 480.891, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 8, at_m: 327.893, length_m: 11.38}
      - {name: switch 17, at_m: 351.853, length_m: 11.38}
      - {name: switch 32, at_m: 375.813, length_m: 11.38}
      - {name: fouling point, at_m: 417.396, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 170.204, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.117}
      - {length_m: 44.769, radius_m: 200}
      - {length_m: 2.608}
    snow_from_m: 333.153
    design_point_m: 546.857
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 479.432, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 8, at_m: 327.893, length_m: 11.38}
      - {name: switch 17, at_m: 351.853, length_m: 11.38}
      - {name: switch 32, at_m: 375.813, length_m: 11.38}
      - {name: fouling point, at_m: 432.492, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 169.164, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.598}
      - {length_m: 44.769, radius_m: 200}
      - {length_m: 8.087}
    snow_from_m: 333.153
    design_point_m: 545.817
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 478.392, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 8, at_m: 327.893, length_m: 11.38}
      - {name: switch 17, at_m: 351.853, length_m: 11.38}
      - {name: switch 33, at_m: 375.813, length_m: 11.38}
      - {name: fouling point, at_m: 431.576, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 168.379, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.419, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.166, radius_m: 200}
      - {length_m: 12.084}
    snow_from_m: 333.153
    design_point_m: 545.032
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 477.607, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 8, at_m: 327.893, length_m: 11.38}
      - {name: switch 17, at_m: 351.853, length_m: 11.38}
      - {name: switch 33, at_m: 375.813, length_m: 11.38}
      - {name: fouling point, at_m: 419.34, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 149.936, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 82.186, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 324.813
    design_point_m: 518.249
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 450.824, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 9, at_m: 319.553, length_m: 11.38}
      - {name: switch 18, at_m: 343.513, length_m: 11.38}
      - {name: fouling point, at_m: 387.995, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 148.437, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.708}
      - {length_m: 49.164, radius_m: 200}
      - {length_m: 3.815}
    snow_from_m: 324.813
    design_point_m: 516.75
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 449.325, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 9, at_m: 319.553, length_m: 11.38}
      - {name: switch 18, at_m: 343.513, length_m: 11.38}
      - {name: fouling point, at_m: 386.665, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 147.26, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.343}
      - {length_m: 53.109, radius_m: 200}
      - {length_m: 1.098}
    snow_from_m: 324.813
    design_point_m: 515.573
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 448.148, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 9, at_m: 319.553, length_m: 11.38}
      - {name: switch 19, at_m: 343.513, length_m: 11.38}
      - {name: switch 34, at_m: 367.473, length_m: 11.38}
      - {name: fouling point, at_m: 419.035, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 146.472, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.247, radius_m: 200}
      - {length_m: 3}
      - {length_m: 30.334, radius_m: 200}
      - {length_m: 12.181}
    snow_from_m: 324.813
    design_point_m: 514.785
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 447.36, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 9, at_m: 319.553, length_m: 11.38}
      - {name: switch 19, at_m: 343.513, length_m: 11.38}
      - {name: switch 34, at_m: 367.473, length_m: 11.38}
      - {name: fouling point, at_m: 418.294, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 145.96, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.567}
      - {length_m: 20.087, radius_m: 200}
      - {length_m: 18.596}
    snow_from_m: 324.813
    design_point_m: 514.273
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 446.848, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 9, at_m: 319.553, length_m: 11.38}
      - {name: switch 19, at_m: 343.513, length_m: 11.38}
      - {name: switch 35, at_m: 367.473, length_m: 11.38}
      - {name: fouling point, at_m: 405.649, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 145.836, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.298}
      - {length_m: 12.935, radius_m: 200}
      - {length_m: 34.893}
    snow_from_m: 324.813
    design_point_m: 514.149
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 446.724, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 4, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 9, at_m: 319.553, length_m: 11.38}
      - {name: switch 19, at_m: 343.513, length_m: 11.38}
      - {name: switch 35, at_m: 367.473, length_m: 11.38}
      - {name: fouling point, at_m: 405.572, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 143.544, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 75.794, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 271.582
    design_point_m: 458.626
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 391.201, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 10, at_m: 266.322, length_m: 11.38}
      - {name: switch 20, at_m: 290.282, length_m: 11.38}
      - {name: fouling point, at_m: 334.702, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 142.203, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.271}
      - {length_m: 42.772, radius_m: 200}
      - {length_m: 4.41}
    snow_from_m: 271.582
    design_point_m: 457.285
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 389.86, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 10, at_m: 266.322, length_m: 11.38}
      - {name: switch 20, at_m: 290.282, length_m: 11.38}
      - {name: fouling point, at_m: 333.513, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 141.206, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.306}
      - {length_m: 46.717, radius_m: 200}
      - {length_m: 1.473}
    snow_from_m: 271.582
    design_point_m: 456.288
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.863, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 10, at_m: 266.322, length_m: 11.38}
      - {name: switch 21, at_m: 290.282, length_m: 11.38}
      - {name: switch 36, at_m: 314.242, length_m: 11.38}
      - {name: fouling point, at_m: 362.306, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.56, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.764, radius_m: 200}
      - {length_m: 3}
      - {length_m: 22.459, radius_m: 200}
      - {length_m: 15.627}
    snow_from_m: 271.582
    design_point_m: 455.642
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.217, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 10, at_m: 266.322, length_m: 11.38}
      - {name: switch 21, at_m: 290.282, length_m: 11.38}
      - {name: switch 36, at_m: 314.242, length_m: 11.38}
      - {name: fouling point, at_m: 361.694, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.217, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.19}
      - {length_m: 13.694, radius_m: 200}
      - {length_m: 27.623}
    snow_from_m: 271.582
    design_point_m: 455.299
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 387.874, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 10, at_m: 266.322, length_m: 11.38}
      - {name: switch 21, at_m: 290.282, length_m: 11.38}
      - {name: switch 37, at_m: 314.242, length_m: 11.38}
      - {name: fouling point, at_m: 352.101, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.319, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.547}
      - {length_m: 19.327, radius_m: 200}
      - {length_m: 13.735}
    snow_from_m: 271.582
    design_point_m: 455.401
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 387.976, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 10, at_m: 266.322, length_m: 11.38}
      - {name: switch 21, at_m: 290.282, length_m: 11.38}
      - {name: switch 37, at_m: 314.242, length_m: 11.38}
      - {name: fouling point, at_m: 352.163, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.391, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.033, radius_m: 200}
      - {length_m: 5.648}
    snow_from_m: 284.549
    design_point_m: 464.44
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.015, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 11, at_m: 279.289, length_m: 11.38}
      - {name: switch 22, at_m: 303.249, length_m: 11.38}
      - {name: switch 38, at_m: 327.209, length_m: 11.38}
      - {name: fouling point, at_m: 368.253, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 135.927, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.556}
      - {length_m: 7.012, radius_m: 200}
      - {length_m: 29.649}
    snow_from_m: 284.549
    design_point_m: 463.976
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 396.551, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 11, at_m: 279.289, length_m: 11.38}
      - {name: switch 22, at_m: 303.249, length_m: 11.38}
      - {name: switch 38, at_m: 327.209, length_m: 11.38}
      - {name: fouling point, at_m: 367.821, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 135.808, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.09, radius_m: 200}
      - {length_m: 3}
      - {length_m: 13.079, radius_m: 200}
      - {length_m: 8.929}
    snow_from_m: 284.549
    design_point_m: 463.857
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 396.432, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 11, at_m: 279.289, length_m: 11.38}
      - {name: switch 22, at_m: 303.249, length_m: 11.38}
      - {name: switch 39, at_m: 327.209, length_m: 11.38}
      - {name: fouling point, at_m: 365.564, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.153, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.716, radius_m: 200}
      - {length_m: 3}
      - {length_m: 33.727, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 284.549
    design_point_m: 464.202
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 396.777, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 11, at_m: 279.289, length_m: 11.38}
      - {name: switch 22, at_m: 303.249, length_m: 11.38}
      - {name: switch 39, at_m: 327.209, length_m: 11.38}
      - {name: fouling point, at_m: 365.825, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.514, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.356, radius_m: 200}
      - {length_m: 3}
      - {length_m: 38.139, radius_m: 200}
      - {length_m: 6.269}
    snow_from_m: 284.549
    design_point_m: 464.563
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.138, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 11, at_m: 279.289, length_m: 11.38}
      - {name: switch 23, at_m: 303.249, length_m: 11.38}
      - {name: fouling point, at_m: 341.364, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 137.429, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.716, radius_m: 200}
      - {length_m: 3}
      - {length_m: 56.52, radius_m: 200}
      - {length_m: 3.443}
    snow_from_m: 284.549
    design_point_m: 465.478
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 398.053, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 2, at_m: 156.969, length_m: 11.38}
      - {name: switch 5, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 11, at_m: 279.289, length_m: 11.38}
      - {name: switch 23, at_m: 303.249, length_m: 11.38}
      - {name: fouling point, at_m: 342.072, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 137.429, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.716, radius_m: 200}
      - {length_m: 3}
      - {length_m: 56.52, radius_m: 200}
      - {length_m: 3.443}
    snow_from_m: 284.549
    design_point_m: 465.478
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 398.053, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 12, at_m: 279.289, length_m: 11.38}
      - {name: switch 24, at_m: 303.249, length_m: 11.38}
      - {name: fouling point, at_m: 342.072, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.514, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.356, radius_m: 200}
      - {length_m: 3}
      - {length_m: 38.139, radius_m: 200}
      - {length_m: 6.269}
    snow_from_m: 284.549
    design_point_m: 464.563
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.138, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 12, at_m: 279.289, length_m: 11.38}
      - {name: switch 24, at_m: 303.249, length_m: 11.38}
      - {name: fouling point, at_m: 341.364, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.153, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.716, radius_m: 200}
      - {length_m: 3}
      - {length_m: 33.727, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 284.549
    design_point_m: 464.202
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 396.777, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 12, at_m: 279.289, length_m: 11.38}
      - {name: switch 25, at_m: 303.249, length_m: 11.38}
      - {name: switch 40, at_m: 327.209, length_m: 11.38}
      - {name: fouling point, at_m: 365.825, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 135.808, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.09, radius_m: 200}
      - {length_m: 3}
      - {length_m: 13.079, radius_m: 200}
      - {length_m: 8.929}
    snow_from_m: 284.549
    design_point_m: 463.857
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 396.432, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 12, at_m: 279.289, length_m: 11.38}
      - {name: switch 25, at_m: 303.249, length_m: 11.38}
      - {name: switch 40, at_m: 327.209, length_m: 11.38}
      - {name: fouling point, at_m: 365.564, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 135.927, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.556}
      - {length_m: 7.012, radius_m: 200}
      - {length_m: 29.649}
    snow_from_m: 284.549
    design_point_m: 463.976
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 396.551, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 12, at_m: 279.289, length_m: 11.38}
      - {name: switch 25, at_m: 303.249, length_m: 11.38}
      - {name: switch 41, at_m: 327.209, length_m: 11.38}
      - {name: fouling point, at_m: 367.821, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 110.402, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 136.391, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.895, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.033, radius_m: 200}
      - {length_m: 5.648}
    snow_from_m: 284.549
    design_point_m: 464.44
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 238.124, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 397.015, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 237.624, length_m: 13.475}
      - {name: second retarder 2, at_m: 251.099, length_m: 13.475}
      - {name: second retarder 3, at_m: 264.574, length_m: 13.475}
      - {name: switch 12, at_m: 279.289, length_m: 11.38}
      - {name: switch 25, at_m: 303.249, length_m: 11.38}
      - {name: switch 41, at_m: 327.209, length_m: 11.38}
      - {name: fouling point, at_m: 368.253, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.319, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.547}
      - {length_m: 19.327, radius_m: 200}
      - {length_m: 13.735}
    snow_from_m: 271.582
    design_point_m: 455.401
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 387.976, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 13, at_m: 266.322, length_m: 11.38}
      - {name: switch 26, at_m: 290.282, length_m: 11.38}
      - {name: switch 42, at_m: 314.242, length_m: 11.38}
      - {name: fouling point, at_m: 352.163, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.217, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.19}
      - {length_m: 13.694, radius_m: 200}
      - {length_m: 27.623}
    snow_from_m: 271.582
    design_point_m: 455.299
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 387.874, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 13, at_m: 266.322, length_m: 11.38}
      - {name: switch 26, at_m: 290.282, length_m: 11.38}
      - {name: switch 42, at_m: 314.242, length_m: 11.38}
      - {name: fouling point, at_m: 352.101, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 140.56, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.764, radius_m: 200}
      - {length_m: 3}
      - {length_m: 22.459, radius_m: 200}
      - {length_m: 15.627}
    snow_from_m: 271.582
    design_point_m: 455.642
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.217, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 13, at_m: 266.322, length_m: 11.38}
      - {name: switch 26, at_m: 290.282, length_m: 11.38}
      - {name: switch 43, at_m: 314.242, length_m: 11.38}
      - {name: fouling point, at_m: 361.694, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 141.206, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.306}
      - {length_m: 46.717, radius_m: 200}
      - {length_m: 1.473}
    snow_from_m: 271.582
    design_point_m: 456.288
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 388.863, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 13, at_m: 266.322, length_m: 11.38}
      - {name: switch 26, at_m: 290.282, length_m: 11.38}
      - {name: switch 43, at_m: 314.242, length_m: 11.38}
      - {name: fouling point, at_m: 362.306, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 142.203, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.271}
      - {length_m: 42.772, radius_m: 200}
      - {length_m: 4.41}
    snow_from_m: 271.582
    design_point_m: 457.285
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 389.86, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 13, at_m: 266.322, length_m: 11.38}
      - {name: switch 27, at_m: 290.282, length_m: 11.38}
      - {name: fouling point, at_m: 333.513, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 97.435, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 143.544, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.928, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 75.794, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 271.582
    design_point_m: 458.626
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 225.157, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 391.201, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 6, at_m: 180.929, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.657, length_m: 13.475}
      - {name: second retarder 2, at_m: 238.132, length_m: 13.475}
      - {name: second retarder 3, at_m: 251.607, length_m: 13.475}
      - {name: switch 13, at_m: 266.322, length_m: 11.38}
      - {name: switch 27, at_m: 290.282, length_m: 11.38}
      - {name: fouling point, at_m: 334.702, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 145.836, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.298}
      - {length_m: 12.935, radius_m: 200}
      - {length_m: 34.893}
    snow_from_m: 324.813
    design_point_m: 514.149
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 446.724, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 14, at_m: 319.553, length_m: 11.38}
      - {name: switch 28, at_m: 343.513, length_m: 11.38}
      - {name: switch 44, at_m: 367.473, length_m: 11.38}
      - {name: fouling point, at_m: 405.572, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 145.96, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.567}
      - {length_m: 20.087, radius_m: 200}
      - {length_m: 18.596}
    snow_from_m: 324.813
    design_point_m: 514.273
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 446.848, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 14, at_m: 319.553, length_m: 11.38}
      - {name: switch 28, at_m: 343.513, length_m: 11.38}
      - {name: switch 44, at_m: 367.473, length_m: 11.38}
      - {name: fouling point, at_m: 405.649, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 146.472, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.247, radius_m: 200}
      - {length_m: 3}
      - {length_m: 30.334, radius_m: 200}
      - {length_m: 12.181}
    snow_from_m: 324.813
    design_point_m: 514.785
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 447.36, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 14, at_m: 319.553, length_m: 11.38}
      - {name: switch 28, at_m: 343.513, length_m: 11.38}
      - {name: switch 45, at_m: 367.473, length_m: 11.38}
      - {name: fouling point, at_m: 418.294, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 147.26, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.343}
      - {length_m: 53.109, radius_m: 200}
      - {length_m: 1.098}
    snow_from_m: 324.813
    design_point_m: 515.573
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 448.148, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 14, at_m: 319.553, length_m: 11.38}
      - {name: switch 28, at_m: 343.513, length_m: 11.38}
      - {name: switch 45, at_m: 367.473, length_m: 11.38}
      - {name: fouling point, at_m: 419.035, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 148.437, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.708}
      - {length_m: 49.164, radius_m: 200}
      - {length_m: 3.815}
    snow_from_m: 324.813
    design_point_m: 516.75
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 449.325, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 14, at_m: 319.553, length_m: 11.38}
      - {name: switch 29, at_m: 343.513, length_m: 11.38}
      - {name: fouling point, at_m: 386.665, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 150.666, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 149.936, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 41.558, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 82.186, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 324.813
    design_point_m: 518.249
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 278.388, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 450.824, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 277.888, length_m: 13.475}
      - {name: second retarder 2, at_m: 291.363, length_m: 13.475}
      - {name: second retarder 3, at_m: 304.838, length_m: 13.475}
      - {name: switch 14, at_m: 319.553, length_m: 11.38}
      - {name: switch 29, at_m: 343.513, length_m: 11.38}
      - {name: fouling point, at_m: 387.995, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 168.379, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.419, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.166, radius_m: 200}
      - {length_m: 12.084}
    snow_from_m: 333.153
    design_point_m: 545.032
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 477.607, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 15, at_m: 327.893, length_m: 11.38}
      - {name: switch 30, at_m: 351.853, length_m: 11.38}
      - {name: switch 46, at_m: 375.813, length_m: 11.38}
      - {name: fouling point, at_m: 419.34, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 169.164, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.598}
      - {length_m: 44.769, radius_m: 200}
      - {length_m: 8.087}
    snow_from_m: 333.153
    design_point_m: 545.817
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 478.392, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 15, at_m: 327.893, length_m: 11.38}
      - {name: switch 30, at_m: 351.853, length_m: 11.38}
      - {name: switch 46, at_m: 375.813, length_m: 11.38}
      - {name: fouling point, at_m: 431.576, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 170.204, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.117}
      - {length_m: 44.769, radius_m: 200}
      - {length_m: 2.608}
    snow_from_m: 333.153
    design_point_m: 546.857
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 479.432, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 15, at_m: 327.893, length_m: 11.38}
      - {name: switch 30, at_m: 351.853, length_m: 11.38}
      - {name: switch 47, at_m: 375.813, length_m: 11.38}
      - {name: fouling point, at_m: 432.492, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 171.663, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.162}
      - {length_m: 77.791, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 333.153
    design_point_m: 548.316
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 480.891, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 15, at_m: 327.893, length_m: 11.38}
      - {name: switch 30, at_m: 351.853, length_m: 11.38}
      - {name: switch 47, at_m: 375.813, length_m: 11.38}
      - {name: fouling point, at_m: 417.396, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 173.542, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.556}
      - {length_m: 73.846, radius_m: 200}
      - {length_m: 3.39}
    snow_from_m: 333.153
    design_point_m: 550.195
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 482.77, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 15, at_m: 327.893, length_m: 11.38}
      - {name: switch 31, at_m: 351.853, length_m: 11.38}
      - {name: fouling point, at_m: 394.682, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 35.98}
      - {length_m: 39.65, gradient_permille: 12}
      - {length_m: 159.006, gradient_permille: 9.64}
      - {length_m: 46.825, gradient_permille: 7.02}
      - {length_m: 175.658, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.65}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.898, radius_m: 200}
      - {length_m: 52.925}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 106.868, radius_m: 200}
      - {length_m: 2.04}
    snow_from_m: 333.153
    design_point_m: 552.311
    beam_retarders:
      - {name: first, at_m: 94.372, length_m: 25.95, retarder: KZ-5, count: 2}
      - {name: second, at_m: 286.728, length_m: 39.425, retarder: KZ-5, count: 3}
      - {name: park, at_m: 484.886, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 13.475}
      - {name: first retarder 2, at_m: 107.347, length_m: 13.475}
      - {name: switch 3, at_m: 156.969, length_m: 11.38}
      - {name: switch 7, at_m: 207.53, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.228, length_m: 13.475}
      - {name: second retarder 2, at_m: 299.703, length_m: 13.475}
      - {name: second retarder 3, at_m: 313.178, length_m: 13.475}
      - {name: switch 15, at_m: 327.893, length_m: 11.38}
      - {name: switch 31, at_m: 351.853, length_m: 11.38}
      - {name: fouling point, at_m: 396.581, length_m: 0}
