# From scripts/catalogue-humps.sh: `design hump-brief` with sorting_tracks=24 wagons_per_day=2800 descent=point_retarders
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
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 146.565, gradient_permille: 10.2}
      - {length_m: 115.387, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 99.884, radius_m: 200}
      - {length_m: 1.75}
    snow_from_m: 140.318
    design_point_m: 358.452
    beam_retarders:
      - {name: park, at_m: 284.777, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 14.447, count: 15, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 4, at_m: 135.058, length_m: 11.38}
      - {name: switch 8, at_m: 159.018, length_m: 11.38}
      - {name: fouling point, at_m: 203.631, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 139.899, gradient_permille: 10.2}
      - {length_m: 120.113, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.402}
      - {length_m: 66.863, radius_m: 200}
      - {length_m: 3.429}
    snow_from_m: 140.318
    design_point_m: 356.512
    beam_retarders:
      - {name: park, at_m: 282.837, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 7.781, count: 9, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 4, at_m: 135.058, length_m: 11.38}
      - {name: switch 8, at_m: 159.018, length_m: 11.38}
      - {name: fouling point, at_m: 201.914, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 159.278, gradient_permille: 10.2}
      - {length_m: 99.055, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.248}
      - {length_m: 70.807, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 140.318
    design_point_m: 354.833
    beam_retarders:
      - {name: park, at_m: 281.158, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 193.338, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 205.778, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 4, at_m: 135.058, length_m: 11.38}
      - {name: switch 9, at_m: 159.018, length_m: 11.38}
      - {name: switch 16, at_m: 182.978, length_m: 11.38}
      - {name: fouling point, at_m: 224.501, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 159.278, gradient_permille: 10.2}
      - {length_m: 97.771, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.96}
      - {length_m: 37.785, radius_m: 200}
      - {length_m: 3.026}
    snow_from_m: 140.318
    design_point_m: 353.549
    beam_retarders:
      - {name: park, at_m: 279.874, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 193.338, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 205.778, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 4, at_m: 135.058, length_m: 11.38}
      - {name: switch 9, at_m: 159.018, length_m: 11.38}
      - {name: switch 16, at_m: 182.978, length_m: 11.38}
      - {name: fouling point, at_m: 238.286, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 159.278, gradient_permille: 10.2}
      - {length_m: 96.895, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.405}
      - {length_m: 37.785, radius_m: 200}
      - {length_m: 9.705}
    snow_from_m: 140.318
    design_point_m: 352.673
    beam_retarders:
      - {name: park, at_m: 278.998, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 193.338, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 205.778, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 4, at_m: 135.058, length_m: 11.38}
      - {name: switch 9, at_m: 159.018, length_m: 11.38}
      - {name: switch 17, at_m: 182.978, length_m: 11.38}
      - {name: fouling point, at_m: 237.513, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 159.278, gradient_permille: 10.2}
      - {length_m: 96.285, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.234, radius_m: 200}
      - {length_m: 3}
      - {length_m: 28.998, radius_m: 200}
      - {length_m: 15.053}
    snow_from_m: 140.318
    design_point_m: 352.063
    beam_retarders:
      - {name: park, at_m: 278.388, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 193.338, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 205.778, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 4, at_m: 135.058, length_m: 11.38}
      - {name: switch 9, at_m: 159.018, length_m: 11.38}
      - {name: switch 17, at_m: 182.978, length_m: 11.38}
      - {name: fouling point, at_m: 226.59, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 128.598, gradient_permille: 10.2}
      - {length_m: 98.143, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 60.143, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 133.598
    design_point_m: 323.241
    beam_retarders:
      - {name: park, at_m: 249.566, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 11, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 5, at_m: 128.338, length_m: 11.38}
      - {name: switch 10, at_m: 152.298, length_m: 11.38}
      - {name: fouling point, at_m: 202.17, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 128.598, gradient_permille: 10.2}
      - {length_m: 97.077, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.909, radius_m: 200}
      - {length_m: 3}
      - {length_m: 45.031, radius_m: 200}
      - {length_m: 6.137}
    snow_from_m: 133.598
    design_point_m: 322.175
    beam_retarders:
      - {name: park, at_m: 248.5, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 11, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 5, at_m: 128.338, length_m: 11.38}
      - {name: switch 10, at_m: 152.298, length_m: 11.38}
      - {name: fouling point, at_m: 201.227, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 152.558, gradient_permille: 10.2}
      - {length_m: 72.452, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.398}
      - {length_m: 37.349, radius_m: 200}
      - {length_m: 2.705}
    snow_from_m: 133.598
    design_point_m: 321.51
    beam_retarders:
      - {name: park, at_m: 247.835, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 186.618, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 199.058, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 5, at_m: 128.338, length_m: 11.38}
      - {name: switch 11, at_m: 152.298, length_m: 11.38}
      - {name: switch 18, at_m: 176.258, length_m: 11.38}
      - {name: fouling point, at_m: 220.906, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 152.558, gradient_permille: 10.2}
      - {length_m: 71.961, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.553, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.881, radius_m: 200}
      - {length_m: 18.527}
    snow_from_m: 133.598
    design_point_m: 321.019
    beam_retarders:
      - {name: park, at_m: 247.344, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 186.618, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 199.058, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 5, at_m: 128.338, length_m: 11.38}
      - {name: switch 11, at_m: 152.298, length_m: 11.38}
      - {name: switch 18, at_m: 176.258, length_m: 11.38}
      - {name: fouling point, at_m: 220.472, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 152.558, gradient_permille: 10.2}
      - {length_m: 71.841, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.821, radius_m: 200}
      - {length_m: 3}
      - {length_m: 3.493, radius_m: 200}
      - {length_m: 32.527}
    snow_from_m: 133.598
    design_point_m: 320.899
    beam_retarders:
      - {name: park, at_m: 247.224, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 186.618, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 199.058, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 5, at_m: 128.338, length_m: 11.38}
      - {name: switch 11, at_m: 152.298, length_m: 11.38}
      - {name: switch 19, at_m: 176.258, length_m: 11.38}
      - {name: fouling point, at_m: 216.681, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 152.558, gradient_permille: 10.2}
      - {length_m: 72.157, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.004}
      - {length_m: 28.695, radius_m: 200}
      - {length_m: 7.458}
    snow_from_m: 133.598
    design_point_m: 321.215
    beam_retarders:
      - {name: park, at_m: 247.54, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 186.618, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 199.058, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.432, length_m: 11.38}
      - {name: switch 5, at_m: 128.338, length_m: 11.38}
      - {name: switch 11, at_m: 152.298, length_m: 11.38}
      - {name: switch 19, at_m: 176.258, length_m: 11.38}
      - {name: fouling point, at_m: 216.954, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 152.558, gradient_permille: 10.2}
      - {length_m: 72.157, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.004}
      - {length_m: 28.695, radius_m: 200}
      - {length_m: 7.458}
    snow_from_m: 133.598
    design_point_m: 321.215
    beam_retarders:
      - {name: park, at_m: 247.54, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 186.618, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 199.058, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 6, at_m: 128.338, length_m: 11.38}
      - {name: switch 12, at_m: 152.298, length_m: 11.38}
      - {name: switch 20, at_m: 176.258, length_m: 11.38}
      - {name: fouling point, at_m: 216.954, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 152.558, gradient_permille: 10.2}
      - {length_m: 71.841, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.821, radius_m: 200}
      - {length_m: 3}
      - {length_m: 3.493, radius_m: 200}
      - {length_m: 32.527}
    snow_from_m: 133.598
    design_point_m: 320.899
    beam_retarders:
      - {name: park, at_m: 247.224, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 186.618, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 199.058, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 6, at_m: 128.338, length_m: 11.38}
      - {name: switch 12, at_m: 152.298, length_m: 11.38}
      - {name: switch 20, at_m: 176.258, length_m: 11.38}
      - {name: fouling point, at_m: 216.681, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 152.558, gradient_permille: 10.2}
      - {length_m: 71.961, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.553, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.881, radius_m: 200}
      - {length_m: 18.527}
    snow_from_m: 133.598
    design_point_m: 321.019
    beam_retarders:
      - {name: park, at_m: 247.344, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 186.618, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 199.058, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 6, at_m: 128.338, length_m: 11.38}
      - {name: switch 12, at_m: 152.298, length_m: 11.38}
      - {name: switch 21, at_m: 176.258, length_m: 11.38}
      - {name: fouling point, at_m: 220.472, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 152.558, gradient_permille: 10.2}
      - {length_m: 72.452, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.398}
      - {length_m: 37.349, radius_m: 200}
      - {length_m: 2.705}
    snow_from_m: 133.598
    design_point_m: 321.51
    beam_retarders:
      - {name: park, at_m: 247.835, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 186.618, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 199.058, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 6, at_m: 128.338, length_m: 11.38}
      - {name: switch 12, at_m: 152.298, length_m: 11.38}
      - {name: switch 21, at_m: 176.258, length_m: 11.38}
      - {name: fouling point, at_m: 220.906, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 128.598, gradient_permille: 10.2}
      - {length_m: 97.077, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.909, radius_m: 200}
      - {length_m: 3}
      - {length_m: 45.031, radius_m: 200}
      - {length_m: 6.137}
    snow_from_m: 133.598
    design_point_m: 322.175
    beam_retarders:
      - {name: park, at_m: 248.5, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 11, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 6, at_m: 128.338, length_m: 11.38}
      - {name: switch 13, at_m: 152.298, length_m: 11.38}
      - {name: fouling point, at_m: 201.227, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 128.598, gradient_permille: 10.2}
      - {length_m: 98.143, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.366, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 60.143, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 133.598
    design_point_m: 323.241
    beam_retarders:
      - {name: park, at_m: 249.566, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 51.366, count: 68, control_speed_m_s: 5}
      - {at_m: 138.698, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 151.138, length_m: 6.42, count: 11, control_speed_m_s: 5}
      - {at_m: 162.658, length_m: 9, count: 13, control_speed_m_s: 5}
      - {at_m: 175.098, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 6, at_m: 128.338, length_m: 11.38}
      - {name: switch 13, at_m: 152.298, length_m: 11.38}
      - {name: fouling point, at_m: 202.17, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 159.278, gradient_permille: 10.2}
      - {length_m: 96.285, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.234, radius_m: 200}
      - {length_m: 3}
      - {length_m: 28.998, radius_m: 200}
      - {length_m: 15.053}
    snow_from_m: 140.318
    design_point_m: 352.063
    beam_retarders:
      - {name: park, at_m: 278.388, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 193.338, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 205.778, length_m: 3.2, count: 3, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 7, at_m: 135.058, length_m: 11.38}
      - {name: switch 14, at_m: 159.018, length_m: 11.38}
      - {name: switch 22, at_m: 182.978, length_m: 11.38}
      - {name: fouling point, at_m: 226.59, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 159.278, gradient_permille: 10.2}
      - {length_m: 96.895, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.405}
      - {length_m: 37.785, radius_m: 200}
      - {length_m: 9.705}
    snow_from_m: 140.318
    design_point_m: 352.673
    beam_retarders:
      - {name: park, at_m: 278.998, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 193.338, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 205.778, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 7, at_m: 135.058, length_m: 11.38}
      - {name: switch 14, at_m: 159.018, length_m: 11.38}
      - {name: switch 22, at_m: 182.978, length_m: 11.38}
      - {name: fouling point, at_m: 237.513, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 159.278, gradient_permille: 10.2}
      - {length_m: 97.771, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.96}
      - {length_m: 37.785, radius_m: 200}
      - {length_m: 3.026}
    snow_from_m: 140.318
    design_point_m: 353.549
    beam_retarders:
      - {name: park, at_m: 279.874, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 193.338, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 205.778, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 7, at_m: 135.058, length_m: 11.38}
      - {name: switch 14, at_m: 159.018, length_m: 11.38}
      - {name: switch 23, at_m: 182.978, length_m: 11.38}
      - {name: fouling point, at_m: 238.286, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 159.278, gradient_permille: 10.2}
      - {length_m: 99.055, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.248}
      - {length_m: 70.807, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 140.318
    design_point_m: 354.833
    beam_retarders:
      - {name: park, at_m: 281.158, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 6.42, count: 13, control_speed_m_s: 5}
      - {at_m: 193.338, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 205.778, length_m: 3.2, count: 4, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 7, at_m: 135.058, length_m: 11.38}
      - {name: switch 14, at_m: 159.018, length_m: 11.38}
      - {name: switch 23, at_m: 182.978, length_m: 11.38}
      - {name: fouling point, at_m: 224.501, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 139.899, gradient_permille: 10.2}
      - {length_m: 120.113, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.402}
      - {length_m: 66.863, radius_m: 200}
      - {length_m: 3.429}
    snow_from_m: 140.318
    design_point_m: 356.512
    beam_retarders:
      - {name: park, at_m: 282.837, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 7.781, count: 9, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 7, at_m: 135.058, length_m: 11.38}
      - {name: switch 15, at_m: 159.018, length_m: 11.38}
      - {name: fouling point, at_m: 201.914, length_m: 0}
  - crest: {approach_permille: 5, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 38.535, gradient_permille: 50}
      - {length_m: 11.165, gradient_permille: 25}
      - {length_m: 146.565, gradient_permille: 10.2}
      - {length_m: 115.387, gradient_permille: 1.5}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.086, radius_m: 200}
      - {length_m: 41}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 99.884, radius_m: 200}
      - {length_m: 1.75}
    snow_from_m: 140.318
    design_point_m: 358.452
    beam_retarders:
      - {name: park, at_m: 284.777, length_m: 22.35, retarder: RNZ-2, count: 4}
    point_retarders:
      - {at_m: 25, length_m: 5.26, count: 21, control_speed_m_s: 5}
      - {at_m: 35.36, length_m: 3.175, count: 12, control_speed_m_s: 5}
      - {at_m: 38.535, length_m: 5.825, count: 23, control_speed_m_s: 5}
      - {at_m: 47.8, length_m: 1.9, count: 7, control_speed_m_s: 5}
      - {at_m: 49.7, length_m: 11, count: 42, control_speed_m_s: 5}
      - {at_m: 60.7, length_m: 3.992, count: 10, control_speed_m_s: 5}
      - {at_m: 69.792, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 82.232, length_m: 58.086, count: 76, control_speed_m_s: 5}
      - {at_m: 145.418, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 157.858, length_m: 6.42, count: 12, control_speed_m_s: 5}
      - {at_m: 169.378, length_m: 9, count: 12, control_speed_m_s: 5}
      - {at_m: 181.818, length_m: 14.447, count: 15, control_speed_m_s: 5}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.432, length_m: 11.38}
      - {name: switch 7, at_m: 135.058, length_m: 11.38}
      - {name: switch 15, at_m: 159.018, length_m: 11.38}
      - {name: fouling point, at_m: 203.631, length_m: 0}
