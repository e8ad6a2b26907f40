# From `humpyard design hump-brief` with growth_per_year=0, bundles=null,
# sorting_tracks=24, wagons_per_day=2800, descent=point_retarders.
format: 1
name: Medium hump with point retarders on the special profile
method: axle
class: medium
weather: {temperature_c: -19.5, wind_m_s: 4, wind_angle_deg: 20}
summer: {temperature_c: 25, wind_m_s: 4, wind_angle_deg: 180}
humping_speed_m_s: 1.4
runners:
  - {runner: very_bad}
  - {runner: good}
tracks:
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 139.216, gradient_permille: 10.4}
      - {length_m: 115.168, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 104.181, radius_m: 200}
      - {length_m: 1.931}
    snow_from_m: 128.247
    design_point_m: 350.859
    beam_retarders:
      - {name: park, at_m: 277.184, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 19.144, count: 26, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 4, at_m: 122.987, length_m: 11.38}
      - {name: switch 8, at_m: 146.947, length_m: 11.38}
      - {name: fouling point, at_m: 191.625, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 132.586, gradient_permille: 10.4}
      - {length_m: 119.75, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.502}
      - {length_m: 71.16, radius_m: 200}
      - {length_m: 3.402}
    snow_from_m: 128.247
    design_point_m: 348.811
    beam_retarders:
      - {name: park, at_m: 275.136, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 12.514, count: 17, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 4, at_m: 122.987, length_m: 11.38}
      - {name: switch 8, at_m: 146.947, length_m: 11.38}
      - {name: fouling point, at_m: 189.8, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 147.232, gradient_permille: 10.4}
      - {length_m: 103.302, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.197}
      - {length_m: 75.105, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 128.247
    design_point_m: 347.009
    beam_retarders:
      - {name: park, at_m: 273.334, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 181.267, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 193.707, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 4, at_m: 122.987, length_m: 11.38}
      - {name: switch 9, at_m: 146.947, length_m: 11.38}
      - {name: switch 16, at_m: 170.907, length_m: 11.38}
      - {name: fouling point, at_m: 212.519, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 147.232, gradient_permille: 10.4}
      - {length_m: 101.91, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.073}
      - {length_m: 42.083, radius_m: 200}
      - {length_m: 2.754}
    snow_from_m: 128.247
    design_point_m: 345.617
    beam_retarders:
      - {name: park, at_m: 271.942, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 181.267, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 193.707, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 4, at_m: 122.987, length_m: 11.38}
      - {name: switch 9, at_m: 146.947, length_m: 11.38}
      - {name: switch 16, at_m: 170.907, length_m: 11.38}
      - {name: fouling point, at_m: 227.102, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 147.232, gradient_permille: 10.4}
      - {length_m: 100.933, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.2}
      - {length_m: 42.082, radius_m: 200}
      - {length_m: 8.651}
    snow_from_m: 128.247
    design_point_m: 344.64
    beam_retarders:
      - {name: park, at_m: 270.965, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 181.267, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 193.707, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 4, at_m: 122.987, length_m: 11.38}
      - {name: switch 9, at_m: 146.947, length_m: 11.38}
      - {name: switch 17, at_m: 170.907, length_m: 11.38}
      - {name: fouling point, at_m: 226.242, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 147.232, gradient_permille: 10.4}
      - {length_m: 100.216, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.033, radius_m: 200}
      - {length_m: 3}
      - {length_m: 34.094, radius_m: 200}
      - {length_m: 13.089}
    snow_from_m: 128.247
    design_point_m: 343.923
    beam_retarders:
      - {name: park, at_m: 270.248, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 181.267, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 193.707, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 4, at_m: 122.987, length_m: 11.38}
      - {name: switch 9, at_m: 146.947, length_m: 11.38}
      - {name: switch 17, at_m: 170.907, length_m: 11.38}
      - {name: fouling point, at_m: 214.469, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 137.118, gradient_permille: 10.4}
      - {length_m: 100.578, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 48.582, radius_m: 200}
      - {length_m: 14.996}
    snow_from_m: 142.093
    design_point_m: 334.171
    beam_retarders:
      - {name: park, at_m: 260.496, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 5, at_m: 136.833, length_m: 11.38}
      - {name: switch 10, at_m: 160.793, length_m: 11.38}
      - {name: fouling point, at_m: 208.874, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 137.118, gradient_permille: 10.4}
      - {length_m: 99.783, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.02, radius_m: 200}
      - {length_m: 3}
      - {length_m: 32.58, radius_m: 200}
      - {length_m: 22.183}
    snow_from_m: 142.093
    design_point_m: 333.376
    beam_retarders:
      - {name: park, at_m: 259.701, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 5, at_m: 136.833, length_m: 11.38}
      - {name: switch 10, at_m: 160.793, length_m: 11.38}
      - {name: fouling point, at_m: 208.168, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 161.078, gradient_permille: 10.4}
      - {length_m: 75.417, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.459}
      - {length_m: 25.788, radius_m: 200}
      - {length_m: 18.17}
    snow_from_m: 142.093
    design_point_m: 332.97
    beam_retarders:
      - {name: park, at_m: 259.295, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 195.113, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 207.553, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 5, at_m: 136.833, length_m: 11.38}
      - {name: switch 11, at_m: 160.793, length_m: 11.38}
      - {name: switch 18, at_m: 184.753, length_m: 11.38}
      - {name: fouling point, at_m: 220.864, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 161.078, gradient_permille: 10.4}
      - {length_m: 75.24, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.837, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.071, radius_m: 200}
      - {length_m: 26.332}
    snow_from_m: 142.093
    design_point_m: 332.793
    beam_retarders:
      - {name: park, at_m: 259.118, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 195.113, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 207.553, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 5, at_m: 136.833, length_m: 11.38}
      - {name: switch 11, at_m: 160.793, length_m: 11.38}
      - {name: switch 18, at_m: 184.753, length_m: 11.38}
      - {name: fouling point, at_m: 221.114, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 161.078, gradient_permille: 10.4}
      - {length_m: 75.448, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 13.918, radius_m: 200}
      - {length_m: 3}
      - {length_m: 21.151, radius_m: 200}
      - {length_m: 12.379}
    snow_from_m: 142.093
    design_point_m: 333.001
    beam_retarders:
      - {name: park, at_m: 259.326, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 195.113, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 207.553, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 5, at_m: 136.833, length_m: 11.38}
      - {name: switch 11, at_m: 160.793, length_m: 11.38}
      - {name: switch 19, at_m: 184.753, length_m: 11.38}
      - {name: fouling point, at_m: 230.735, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 161.078, gradient_permille: 10.4}
      - {length_m: 76.029, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.773}
      - {length_m: 40.256, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 142.093
    design_point_m: 333.582
    beam_retarders:
      - {name: park, at_m: 259.907, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 195.113, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 207.553, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 83.947, length_m: 11.38}
      - {name: switch 5, at_m: 136.833, length_m: 11.38}
      - {name: switch 11, at_m: 160.793, length_m: 11.38}
      - {name: switch 19, at_m: 184.753, length_m: 11.38}
      - {name: fouling point, at_m: 231.25, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 161.078, gradient_permille: 10.4}
      - {length_m: 76.029, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.773}
      - {length_m: 40.256, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 142.093
    design_point_m: 333.582
    beam_retarders:
      - {name: park, at_m: 259.907, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 195.113, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 207.553, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 6, at_m: 136.833, length_m: 11.38}
      - {name: switch 12, at_m: 160.793, length_m: 11.38}
      - {name: switch 20, at_m: 184.753, length_m: 11.38}
      - {name: fouling point, at_m: 231.25, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 161.078, gradient_permille: 10.4}
      - {length_m: 75.448, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 13.918, radius_m: 200}
      - {length_m: 3}
      - {length_m: 21.151, radius_m: 200}
      - {length_m: 12.379}
    snow_from_m: 142.093
    design_point_m: 333.001
    beam_retarders:
      - {name: park, at_m: 259.326, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 195.113, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 207.553, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 6, at_m: 136.833, length_m: 11.38}
      - {name: switch 12, at_m: 160.793, length_m: 11.38}
      - {name: switch 20, at_m: 184.753, length_m: 11.38}
      - {name: fouling point, at_m: 230.735, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 161.078, gradient_permille: 10.4}
      - {length_m: 75.24, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.837, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.071, radius_m: 200}
      - {length_m: 26.332}
    snow_from_m: 142.093
    design_point_m: 332.793
    beam_retarders:
      - {name: park, at_m: 259.118, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 195.113, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 207.553, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 6, at_m: 136.833, length_m: 11.38}
      - {name: switch 12, at_m: 160.793, length_m: 11.38}
      - {name: switch 21, at_m: 184.753, length_m: 11.38}
      - {name: fouling point, at_m: 221.114, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 161.078, gradient_permille: 10.4}
      - {length_m: 75.417, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.459}
      - {length_m: 25.788, radius_m: 200}
      - {length_m: 18.17}
    snow_from_m: 142.093
    design_point_m: 332.97
    beam_retarders:
      - {name: park, at_m: 259.295, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 195.113, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 207.553, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 6, at_m: 136.833, length_m: 11.38}
      - {name: switch 12, at_m: 160.793, length_m: 11.38}
      - {name: switch 21, at_m: 184.753, length_m: 11.38}
      - {name: fouling point, at_m: 220.864, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 137.118, gradient_permille: 10.4}
      - {length_m: 99.783, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.02, radius_m: 200}
      - {length_m: 3}
      - {length_m: 32.58, radius_m: 200}
      - {length_m: 22.183}
    snow_from_m: 142.093
    design_point_m: 333.376
    beam_retarders:
      - {name: park, at_m: 259.701, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 6, at_m: 136.833, length_m: 11.38}
      - {name: switch 13, at_m: 160.793, length_m: 11.38}
      - {name: fouling point, at_m: 208.168, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 137.118, gradient_permille: 10.4}
      - {length_m: 100.578, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.346, radius_m: 200}
      - {length_m: 16}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 48.582, radius_m: 200}
      - {length_m: 14.996}
    snow_from_m: 142.093
    design_point_m: 334.171
    beam_retarders:
      - {name: park, at_m: 260.496, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 35.346, count: 54, control_speed_m_s: 5}
      - {at_m: 147.193, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 159.633, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 171.153, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 183.593, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 6, at_m: 136.833, length_m: 11.38}
      - {name: switch 13, at_m: 160.793, length_m: 11.38}
      - {name: fouling point, at_m: 208.874, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 147.232, gradient_permille: 10.4}
      - {length_m: 100.216, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.033, radius_m: 200}
      - {length_m: 3}
      - {length_m: 34.094, radius_m: 200}
      - {length_m: 13.089}
    snow_from_m: 128.247
    design_point_m: 343.923
    beam_retarders:
      - {name: park, at_m: 270.248, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 181.267, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 193.707, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 7, at_m: 122.987, length_m: 11.38}
      - {name: switch 14, at_m: 146.947, length_m: 11.38}
      - {name: switch 22, at_m: 170.907, length_m: 11.38}
      - {name: fouling point, at_m: 214.469, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 147.232, gradient_permille: 10.4}
      - {length_m: 100.933, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.2}
      - {length_m: 42.082, radius_m: 200}
      - {length_m: 8.651}
    snow_from_m: 128.247
    design_point_m: 344.64
    beam_retarders:
      - {name: park, at_m: 270.965, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 181.267, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 193.707, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 7, at_m: 122.987, length_m: 11.38}
      - {name: switch 14, at_m: 146.947, length_m: 11.38}
      - {name: switch 22, at_m: 170.907, length_m: 11.38}
      - {name: fouling point, at_m: 226.242, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 147.232, gradient_permille: 10.4}
      - {length_m: 101.91, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.073}
      - {length_m: 42.083, radius_m: 200}
      - {length_m: 2.754}
    snow_from_m: 128.247
    design_point_m: 345.617
    beam_retarders:
      - {name: park, at_m: 271.942, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 181.267, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 193.707, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 7, at_m: 122.987, length_m: 11.38}
      - {name: switch 14, at_m: 146.947, length_m: 11.38}
      - {name: switch 23, at_m: 170.907, length_m: 11.38}
      - {name: fouling point, at_m: 227.102, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 147.232, gradient_permille: 10.4}
      - {length_m: 103.302, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.197}
      - {length_m: 75.105, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 128.247
    design_point_m: 347.009
    beam_retarders:
      - {name: park, at_m: 273.334, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 181.267, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 193.707, length_m: 3.2, count: 5, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 7, at_m: 122.987, length_m: 11.38}
      - {name: switch 14, at_m: 146.947, length_m: 11.38}
      - {name: switch 23, at_m: 170.907, length_m: 11.38}
      - {name: fouling point, at_m: 212.519, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 132.586, gradient_permille: 10.4}
      - {length_m: 119.75, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.502}
      - {length_m: 71.16, radius_m: 200}
      - {length_m: 3.402}
    snow_from_m: 128.247
    design_point_m: 348.811
    beam_retarders:
      - {name: park, at_m: 275.136, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 12.514, count: 17, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 7, at_m: 122.987, length_m: 11.38}
      - {name: switch 15, at_m: 146.947, length_m: 11.38}
      - {name: fouling point, at_m: 189.8, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.14, gradient_permille: 25}
      - {length_m: 139.216, gradient_permille: 10.4}
      - {length_m: 115.168, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.051, radius_m: 200}
      - {length_m: 18.449}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 104.181, radius_m: 200}
      - {length_m: 1.931}
    snow_from_m: 128.247
    design_point_m: 350.859
    beam_retarders:
      - {name: park, at_m: 277.184, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.875, count: 7, control_speed_m_s: 5}
      - {at_m: 49.675, length_m: 39.532, count: 121, control_speed_m_s: 5}
      - {at_m: 94.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 106.747, length_m: 21.5, count: 35, control_speed_m_s: 5}
      - {at_m: 133.347, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 145.787, length_m: 6.42, count: 16, control_speed_m_s: 5}
      - {at_m: 157.307, length_m: 9, count: 17, control_speed_m_s: 5}
      - {at_m: 169.747, length_m: 19.144, count: 26, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 83.947, length_m: 11.38}
      - {name: switch 7, at_m: 122.987, length_m: 11.38}
      - {name: switch 15, at_m: 146.947, length_m: 11.38}
      - {name: fouling point, at_m: 191.625, length_m: 0}
