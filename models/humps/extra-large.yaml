# From scripts/catalogue-humps.sh: `design hump-brief` with sorting_tracks=48 wagons_per_day=6000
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
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 170.503, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 107.921, radius_m: 200}
      - {length_m: 2.082}
    snow_from_m: 327.649
    design_point_m: 541.652
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 480.477, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 8, at_m: 322.389, length_m: 11.38}
      - {name: switch 16, at_m: 346.349, length_m: 11.38}
      - {name: fouling point, at_m: 391.092, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 168.361, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.576}
      - {length_m: 74.899, radius_m: 200}
      - {length_m: 3.386}
    snow_from_m: 327.649
    design_point_m: 539.51
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 478.335, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 8, at_m: 322.389, length_m: 11.38}
      - {name: switch 16, at_m: 346.349, length_m: 11.38}
      - {name: fouling point, at_m: 389.166, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 166.451, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.148}
      - {length_m: 78.843, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 327.649
    design_point_m: 537.6
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 476.425, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 8, at_m: 322.389, length_m: 11.38}
      - {name: switch 17, at_m: 346.349, length_m: 11.38}
      - {name: switch 32, at_m: 370.309, length_m: 11.38}
      - {name: fouling point, at_m: 411.919, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 164.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.13}
      - {length_m: 45.821, radius_m: 200}
      - {length_m: 2.555}
    snow_from_m: 327.649
    design_point_m: 536.115
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 474.94, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 8, at_m: 322.389, length_m: 11.38}
      - {name: switch 17, at_m: 346.349, length_m: 11.38}
      - {name: switch 32, at_m: 370.309, length_m: 11.38}
      - {name: fouling point, at_m: 427.162, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 163.901, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.737}
      - {length_m: 45.822, radius_m: 200}
      - {length_m: 7.882}
    snow_from_m: 327.649
    design_point_m: 535.05
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 473.875, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 8, at_m: 322.389, length_m: 11.38}
      - {name: switch 17, at_m: 346.349, length_m: 11.38}
      - {name: switch 33, at_m: 370.309, length_m: 11.38}
      - {name: fouling point, at_m: 426.224, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 163.09, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.552, radius_m: 200}
      - {length_m: 3}
      - {length_m: 38.352, radius_m: 200}
      - {length_m: 11.726}
    snow_from_m: 327.649
    design_point_m: 534.239
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 473.064, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 8, at_m: 322.389, length_m: 11.38}
      - {name: switch 17, at_m: 346.349, length_m: 11.38}
      - {name: switch 33, at_m: 370.309, length_m: 11.38}
      - {name: fouling point, at_m: 415.675, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 144.516, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 83.016, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 319.532
    design_point_m: 507.548
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 446.373, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 9, at_m: 314.272, length_m: 11.38}
      - {name: switch 18, at_m: 338.232, length_m: 11.38}
      - {name: fouling point, at_m: 413.031, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 142.997, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.754}
      - {length_m: 49.995, radius_m: 200}
      - {length_m: 3.748}
    snow_from_m: 319.532
    design_point_m: 506.029
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 444.854, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 9, at_m: 314.272, length_m: 11.38}
      - {name: switch 18, at_m: 338.232, length_m: 11.38}
      - {name: fouling point, at_m: 381.369, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 141.796, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.344}
      - {length_m: 53.939, radius_m: 200}
      - {length_m: 1.053}
    snow_from_m: 319.532
    design_point_m: 504.828
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 443.653, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 9, at_m: 314.272, length_m: 11.38}
      - {name: switch 19, at_m: 338.232, length_m: 11.38}
      - {name: switch 34, at_m: 362.192, length_m: 11.38}
      - {name: fouling point, at_m: 414.192, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.99, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.389, radius_m: 200}
      - {length_m: 3}
      - {length_m: 31.306, radius_m: 200}
      - {length_m: 11.835}
    snow_from_m: 319.532
    design_point_m: 504.022
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 442.847, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 9, at_m: 314.272, length_m: 11.38}
      - {name: switch 19, at_m: 338.232, length_m: 11.38}
      - {name: switch 34, at_m: 362.192, length_m: 11.38}
      - {name: fouling point, at_m: 413.42, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.456, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.264}
      - {length_m: 20.918, radius_m: 200}
      - {length_m: 17.814}
    snow_from_m: 319.532
    design_point_m: 503.488
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 442.313, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 9, at_m: 314.272, length_m: 11.38}
      - {name: switch 19, at_m: 338.232, length_m: 11.38}
      - {name: switch 35, at_m: 362.192, length_m: 11.38}
      - {name: fouling point, at_m: 401.368, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.302, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 4.917}
      - {length_m: 12.104, radius_m: 200}
      - {length_m: 38.821}
    snow_from_m: 319.532
    design_point_m: 503.334
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 442.159, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 4, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 9, at_m: 314.272, length_m: 11.38}
      - {name: switch 19, at_m: 338.232, length_m: 11.38}
      - {name: switch 35, at_m: 362.192, length_m: 11.38}
      - {name: fouling point, at_m: 401.263, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 138.071, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 76.571, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 266.354
    design_point_m: 447.925
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 386.75, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 10, at_m: 261.094, length_m: 11.38}
      - {name: switch 20, at_m: 285.054, length_m: 11.38}
      - {name: fouling point, at_m: 329.469, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 136.711, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.332}
      - {length_m: 43.549, radius_m: 200}
      - {length_m: 4.33}
    snow_from_m: 266.354
    design_point_m: 446.565
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 385.39, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 10, at_m: 261.094, length_m: 11.38}
      - {name: switch 20, at_m: 285.054, length_m: 11.38}
      - {name: fouling point, at_m: 328.268, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 135.692, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.314}
      - {length_m: 47.493, radius_m: 200}
      - {length_m: 1.425}
    snow_from_m: 266.354
    design_point_m: 445.546
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 384.371, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 10, at_m: 261.094, length_m: 11.38}
      - {name: switch 21, at_m: 285.054, length_m: 11.38}
      - {name: switch 36, at_m: 309.014, length_m: 11.38}
      - {name: fouling point, at_m: 357.535, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 135.029, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.993, radius_m: 200}
      - {length_m: 3}
      - {length_m: 23.464, radius_m: 200}
      - {length_m: 15.112}
    snow_from_m: 266.354
    design_point_m: 444.883
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.708, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 10, at_m: 261.094, length_m: 11.38}
      - {name: switch 21, at_m: 285.054, length_m: 11.38}
      - {name: switch 36, at_m: 309.014, length_m: 11.38}
      - {name: fouling point, at_m: 356.911, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 134.665, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.618}
      - {length_m: 14.472, radius_m: 200}
      - {length_m: 26.115}
    snow_from_m: 266.354
    design_point_m: 444.519
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.344, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 10, at_m: 261.094, length_m: 11.38}
      - {name: switch 21, at_m: 285.054, length_m: 11.38}
      - {name: switch 37, at_m: 309.014, length_m: 11.38}
      - {name: fouling point, at_m: 346.571, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 134.74, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.982}
      - {length_m: 18.55, radius_m: 200}
      - {length_m: 15.748}
    snow_from_m: 266.354
    design_point_m: 444.594
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.419, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 10, at_m: 261.094, length_m: 11.38}
      - {name: switch 21, at_m: 285.054, length_m: 11.38}
      - {name: switch 37, at_m: 309.014, length_m: 11.38}
      - {name: fouling point, at_m: 346.614, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.871, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.373, radius_m: 200}
      - {length_m: 5.038}
    snow_from_m: 279.758
    design_point_m: 453.129
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.954, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 11, at_m: 274.498, length_m: 11.38}
      - {name: switch 22, at_m: 298.458, length_m: 11.38}
      - {name: switch 38, at_m: 322.418, length_m: 11.38}
      - {name: fouling point, at_m: 363.806, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.398, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.665}
      - {length_m: 7.351, radius_m: 200}
      - {length_m: 27.922}
    snow_from_m: 279.758
    design_point_m: 452.656
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.481, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 11, at_m: 274.498, length_m: 11.38}
      - {name: switch 22, at_m: 298.458, length_m: 11.38}
      - {name: switch 38, at_m: 322.418, length_m: 11.38}
      - {name: fouling point, at_m: 363.375, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.27, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.048, radius_m: 200}
      - {length_m: 3}
      - {length_m: 12.696, radius_m: 200}
      - {length_m: 9.066}
    snow_from_m: 279.758
    design_point_m: 452.528
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.353, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 11, at_m: 274.498, length_m: 11.38}
      - {name: switch 22, at_m: 298.458, length_m: 11.38}
      - {name: switch 39, at_m: 322.418, length_m: 11.38}
      - {name: fouling point, at_m: 360.804, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.606, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.738, radius_m: 200}
      - {length_m: 3}
      - {length_m: 33.408, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 279.758
    design_point_m: 452.864
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.689, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 11, at_m: 274.498, length_m: 11.38}
      - {name: switch 22, at_m: 298.458, length_m: 11.38}
      - {name: switch 39, at_m: 322.418, length_m: 11.38}
      - {name: fouling point, at_m: 361.052, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.958, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.353, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.796, radius_m: 200}
      - {length_m: 6.309}
    snow_from_m: 279.758
    design_point_m: 453.216
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 392.041, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 11, at_m: 274.498, length_m: 11.38}
      - {name: switch 23, at_m: 298.458, length_m: 11.38}
      - {name: fouling point, at_m: 336.583, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 130.865, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.722, radius_m: 200}
      - {length_m: 3}
      - {length_m: 56.187, radius_m: 200}
      - {length_m: 3.456}
    snow_from_m: 279.758
    design_point_m: 454.123
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 392.948, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 2, at_m: 153.467, length_m: 11.38}
      - {name: switch 5, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 11, at_m: 274.498, length_m: 11.38}
      - {name: switch 23, at_m: 298.458, length_m: 11.38}
      - {name: fouling point, at_m: 337.311, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 130.865, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.722, radius_m: 200}
      - {length_m: 3}
      - {length_m: 56.187, radius_m: 200}
      - {length_m: 3.456}
    snow_from_m: 279.758
    design_point_m: 454.123
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 392.948, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 12, at_m: 274.498, length_m: 11.38}
      - {name: switch 24, at_m: 298.458, length_m: 11.38}
      - {name: fouling point, at_m: 337.311, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.958, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.353, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.796, radius_m: 200}
      - {length_m: 6.309}
    snow_from_m: 279.758
    design_point_m: 453.216
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 392.041, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 12, at_m: 274.498, length_m: 11.38}
      - {name: switch 24, at_m: 298.458, length_m: 11.38}
      - {name: fouling point, at_m: 336.583, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.606, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.738, radius_m: 200}
      - {length_m: 3}
      - {length_m: 33.408, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 279.758
    design_point_m: 452.864
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.689, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 12, at_m: 274.498, length_m: 11.38}
      - {name: switch 25, at_m: 298.458, length_m: 11.38}
      - {name: switch 40, at_m: 322.418, length_m: 11.38}
      - {name: fouling point, at_m: 361.052, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.27, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.048, radius_m: 200}
      - {length_m: 3}
      - {length_m: 12.696, radius_m: 200}
      - {length_m: 9.066}
    snow_from_m: 279.758
    design_point_m: 452.528
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.353, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 12, at_m: 274.498, length_m: 11.38}
      - {name: switch 25, at_m: 298.458, length_m: 11.38}
      - {name: switch 40, at_m: 322.418, length_m: 11.38}
      - {name: fouling point, at_m: 360.804, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.398, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.665}
      - {length_m: 7.351, radius_m: 200}
      - {length_m: 27.922}
    snow_from_m: 279.758
    design_point_m: 452.656
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.481, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 12, at_m: 274.498, length_m: 11.38}
      - {name: switch 25, at_m: 298.458, length_m: 11.38}
      - {name: switch 41, at_m: 322.418, length_m: 11.38}
      - {name: fouling point, at_m: 363.375, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.871, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.373, radius_m: 200}
      - {length_m: 5.038}
    snow_from_m: 279.758
    design_point_m: 453.129
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.566, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.954, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.782, length_m: 11.492}
      - {name: second retarder 2, at_m: 250.274, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.766, length_m: 11.492}
      - {name: switch 12, at_m: 274.498, length_m: 11.38}
      - {name: switch 25, at_m: 298.458, length_m: 11.38}
      - {name: switch 41, at_m: 322.418, length_m: 11.38}
      - {name: fouling point, at_m: 363.806, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 134.74, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.982}
      - {length_m: 18.55, radius_m: 200}
      - {length_m: 15.748}
    snow_from_m: 266.354
    design_point_m: 444.594
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.419, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 13, at_m: 261.094, length_m: 11.38}
      - {name: switch 26, at_m: 285.054, length_m: 11.38}
      - {name: switch 42, at_m: 309.014, length_m: 11.38}
      - {name: fouling point, at_m: 346.614, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 134.665, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.618}
      - {length_m: 14.472, radius_m: 200}
      - {length_m: 26.115}
    snow_from_m: 266.354
    design_point_m: 444.519
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.344, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 13, at_m: 261.094, length_m: 11.38}
      - {name: switch 26, at_m: 285.054, length_m: 11.38}
      - {name: switch 42, at_m: 309.014, length_m: 11.38}
      - {name: fouling point, at_m: 346.571, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 135.029, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.993, radius_m: 200}
      - {length_m: 3}
      - {length_m: 23.464, radius_m: 200}
      - {length_m: 15.112}
    snow_from_m: 266.354
    design_point_m: 444.883
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.708, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 13, at_m: 261.094, length_m: 11.38}
      - {name: switch 26, at_m: 285.054, length_m: 11.38}
      - {name: switch 43, at_m: 309.014, length_m: 11.38}
      - {name: fouling point, at_m: 356.911, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 135.692, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.314}
      - {length_m: 47.493, radius_m: 200}
      - {length_m: 1.425}
    snow_from_m: 266.354
    design_point_m: 445.546
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 384.371, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 13, at_m: 261.094, length_m: 11.38}
      - {name: switch 26, at_m: 285.054, length_m: 11.38}
      - {name: switch 43, at_m: 309.014, length_m: 11.38}
      - {name: fouling point, at_m: 357.535, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 136.711, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.332}
      - {length_m: 43.549, radius_m: 200}
      - {length_m: 4.33}
    snow_from_m: 266.354
    design_point_m: 446.565
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 385.39, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 13, at_m: 261.094, length_m: 11.38}
      - {name: switch 27, at_m: 285.054, length_m: 11.38}
      - {name: fouling point, at_m: 328.268, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 138.071, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 76.571, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 266.354
    design_point_m: 447.925
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 227.162, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 386.75, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 6, at_m: 177.427, length_m: 11.38}
      - {name: second retarder 1, at_m: 225.378, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.87, length_m: 11.492}
      - {name: second retarder 3, at_m: 248.362, length_m: 11.492}
      - {name: switch 13, at_m: 261.094, length_m: 11.38}
      - {name: switch 27, at_m: 285.054, length_m: 11.38}
      - {name: fouling point, at_m: 329.469, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.302, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 4.917}
      - {length_m: 12.104, radius_m: 200}
      - {length_m: 38.821}
    snow_from_m: 319.532
    design_point_m: 503.334
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 442.159, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 14, at_m: 314.272, length_m: 11.38}
      - {name: switch 28, at_m: 338.232, length_m: 11.38}
      - {name: switch 44, at_m: 362.192, length_m: 11.38}
      - {name: fouling point, at_m: 401.263, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.456, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.264}
      - {length_m: 20.918, radius_m: 200}
      - {length_m: 17.814}
    snow_from_m: 319.532
    design_point_m: 503.488
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 442.313, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 14, at_m: 314.272, length_m: 11.38}
      - {name: switch 28, at_m: 338.232, length_m: 11.38}
      - {name: switch 44, at_m: 362.192, length_m: 11.38}
      - {name: fouling point, at_m: 401.368, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.99, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.389, radius_m: 200}
      - {length_m: 3}
      - {length_m: 31.306, radius_m: 200}
      - {length_m: 11.835}
    snow_from_m: 319.532
    design_point_m: 504.022
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 442.847, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 14, at_m: 314.272, length_m: 11.38}
      - {name: switch 28, at_m: 338.232, length_m: 11.38}
      - {name: switch 45, at_m: 362.192, length_m: 11.38}
      - {name: fouling point, at_m: 413.42, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 141.796, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.344}
      - {length_m: 53.939, radius_m: 200}
      - {length_m: 1.053}
    snow_from_m: 319.532
    design_point_m: 504.828
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 443.653, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 14, at_m: 314.272, length_m: 11.38}
      - {name: switch 28, at_m: 338.232, length_m: 11.38}
      - {name: switch 45, at_m: 362.192, length_m: 11.38}
      - {name: fouling point, at_m: 414.192, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 142.997, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.754}
      - {length_m: 49.995, radius_m: 200}
      - {length_m: 3.748}
    snow_from_m: 319.532
    design_point_m: 506.029
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 444.854, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 14, at_m: 314.272, length_m: 11.38}
      - {name: switch 29, at_m: 338.232, length_m: 11.38}
      - {name: fouling point, at_m: 381.369, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 144.516, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 83.016, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 319.532
    design_point_m: 507.548
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 280.34, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 446.373, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.556, length_m: 11.492}
      - {name: second retarder 2, at_m: 290.048, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.54, length_m: 11.492}
      - {name: switch 14, at_m: 314.272, length_m: 11.38}
      - {name: switch 29, at_m: 338.232, length_m: 11.38}
      - {name: fouling point, at_m: 413.031, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 163.09, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.552, radius_m: 200}
      - {length_m: 3}
      - {length_m: 38.352, radius_m: 200}
      - {length_m: 11.726}
    snow_from_m: 327.649
    design_point_m: 534.239
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 473.064, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 15, at_m: 322.389, length_m: 11.38}
      - {name: switch 30, at_m: 346.349, length_m: 11.38}
      - {name: switch 46, at_m: 370.309, length_m: 11.38}
      - {name: fouling point, at_m: 415.675, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 163.901, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.737}
      - {length_m: 45.822, radius_m: 200}
      - {length_m: 7.882}
    snow_from_m: 327.649
    design_point_m: 535.05
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 473.875, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 15, at_m: 322.389, length_m: 11.38}
      - {name: switch 30, at_m: 346.349, length_m: 11.38}
      - {name: switch 46, at_m: 370.309, length_m: 11.38}
      - {name: fouling point, at_m: 426.224, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 164.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.13}
      - {length_m: 45.821, radius_m: 200}
      - {length_m: 2.555}
    snow_from_m: 327.649
    design_point_m: 536.115
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 474.94, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 15, at_m: 322.389, length_m: 11.38}
      - {name: switch 30, at_m: 346.349, length_m: 11.38}
      - {name: switch 47, at_m: 370.309, length_m: 11.38}
      - {name: fouling point, at_m: 427.162, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 166.451, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.148}
      - {length_m: 78.843, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 327.649
    design_point_m: 537.6
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 476.425, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 15, at_m: 322.389, length_m: 11.38}
      - {name: switch 30, at_m: 346.349, length_m: 11.38}
      - {name: switch 47, at_m: 370.309, length_m: 11.38}
      - {name: fouling point, at_m: 411.919, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 168.361, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.576}
      - {length_m: 74.899, radius_m: 200}
      - {length_m: 3.386}
    snow_from_m: 327.649
    design_point_m: 539.51
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 478.335, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 15, at_m: 322.389, length_m: 11.38}
      - {name: switch 31, at_m: 346.349, length_m: 11.38}
      - {name: fouling point, at_m: 389.166, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.976, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 170.503, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 11.285}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 107.921, radius_m: 200}
      - {length_m: 2.082}
    snow_from_m: 327.649
    design_point_m: 541.652
    beam_retarders:
      - {name: first, at_m: 96.12, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 288.457, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 480.477, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 94.336, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.828, length_m: 11.492}
      - {name: switch 3, at_m: 153.467, length_m: 11.38}
      - {name: switch 7, at_m: 204.028, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.673, length_m: 11.492}
      - {name: second retarder 2, at_m: 298.165, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.657, length_m: 11.492}
      - {name: switch 15, at_m: 322.389, length_m: 11.38}
      - {name: switch 31, at_m: 346.349, length_m: 11.38}
      - {name: fouling point, at_m: 391.092, length_m: 0}
parallel_tracks:
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 170.503, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 107.921, radius_m: 200}
      - {length_m: 2.082}
    snow_from_m: 327.185
    design_point_m: 541.188
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 480.013, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 8, at_m: 321.925, length_m: 11.38}
      - {name: switch 16, at_m: 345.885, length_m: 11.38}
      - {name: fouling point, at_m: 390.628, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 168.361, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.576}
      - {length_m: 74.898, radius_m: 200}
      - {length_m: 3.387}
    snow_from_m: 327.185
    design_point_m: 539.046
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 477.871, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 8, at_m: 321.925, length_m: 11.38}
      - {name: switch 16, at_m: 345.885, length_m: 11.38}
      - {name: fouling point, at_m: 388.702, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 166.451, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.148}
      - {length_m: 78.843, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 327.185
    design_point_m: 537.136
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 475.961, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 8, at_m: 321.925, length_m: 11.38}
      - {name: switch 17, at_m: 345.885, length_m: 11.38}
      - {name: switch 32, at_m: 369.845, length_m: 11.38}
      - {name: fouling point, at_m: 411.455, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 164.965, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.13}
      - {length_m: 45.821, radius_m: 200}
      - {length_m: 2.554}
    snow_from_m: 327.185
    design_point_m: 535.65
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 474.475, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 8, at_m: 321.925, length_m: 11.38}
      - {name: switch 17, at_m: 345.885, length_m: 11.38}
      - {name: switch 32, at_m: 369.845, length_m: 11.38}
      - {name: fouling point, at_m: 426.698, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 163.901, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.737}
      - {length_m: 45.822, radius_m: 200}
      - {length_m: 7.882}
    snow_from_m: 327.185
    design_point_m: 534.586
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 473.411, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 8, at_m: 321.925, length_m: 11.38}
      - {name: switch 17, at_m: 345.885, length_m: 11.38}
      - {name: switch 33, at_m: 369.845, length_m: 11.38}
      - {name: fouling point, at_m: 425.76, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 163.09, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.552, radius_m: 200}
      - {length_m: 3}
      - {length_m: 38.352, radius_m: 200}
      - {length_m: 11.726}
    snow_from_m: 327.185
    design_point_m: 533.775
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 472.6, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 8, at_m: 321.925, length_m: 11.38}
      - {name: switch 17, at_m: 345.885, length_m: 11.38}
      - {name: switch 33, at_m: 369.845, length_m: 11.38}
      - {name: fouling point, at_m: 415.211, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 144.516, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 83.016, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 319.068
    design_point_m: 507.084
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 445.909, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 9, at_m: 313.808, length_m: 11.38}
      - {name: switch 18, at_m: 337.768, length_m: 11.38}
      - {name: fouling point, at_m: 412.567, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 142.997, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.754}
      - {length_m: 49.995, radius_m: 200}
      - {length_m: 3.748}
    snow_from_m: 319.068
    design_point_m: 505.565
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 444.39, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 9, at_m: 313.808, length_m: 11.38}
      - {name: switch 18, at_m: 337.768, length_m: 11.38}
      - {name: fouling point, at_m: 380.905, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 141.796, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.344}
      - {length_m: 53.939, radius_m: 200}
      - {length_m: 1.053}
    snow_from_m: 319.068
    design_point_m: 504.364
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 443.189, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 9, at_m: 313.808, length_m: 11.38}
      - {name: switch 19, at_m: 337.768, length_m: 11.38}
      - {name: switch 34, at_m: 361.728, length_m: 11.38}
      - {name: fouling point, at_m: 413.728, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.99, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.389, radius_m: 200}
      - {length_m: 3}
      - {length_m: 31.306, radius_m: 200}
      - {length_m: 11.835}
    snow_from_m: 319.068
    design_point_m: 503.558
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 442.383, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 9, at_m: 313.808, length_m: 11.38}
      - {name: switch 19, at_m: 337.768, length_m: 11.38}
      - {name: switch 34, at_m: 361.728, length_m: 11.38}
      - {name: fouling point, at_m: 412.956, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.456, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.264}
      - {length_m: 20.918, radius_m: 200}
      - {length_m: 17.814}
    snow_from_m: 319.068
    design_point_m: 503.024
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 441.849, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 9, at_m: 313.808, length_m: 11.38}
      - {name: switch 19, at_m: 337.768, length_m: 11.38}
      - {name: switch 35, at_m: 361.728, length_m: 11.38}
      - {name: fouling point, at_m: 400.904, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.302, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 4.917}
      - {length_m: 12.104, radius_m: 200}
      - {length_m: 38.821}
    snow_from_m: 319.068
    design_point_m: 502.87
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 441.695, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 4, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 9, at_m: 313.808, length_m: 11.38}
      - {name: switch 19, at_m: 337.768, length_m: 11.38}
      - {name: switch 35, at_m: 361.728, length_m: 11.38}
      - {name: fouling point, at_m: 400.799, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 138.071, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 76.571, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 265.89
    design_point_m: 447.461
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 386.286, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 10, at_m: 260.63, length_m: 11.38}
      - {name: switch 20, at_m: 284.59, length_m: 11.38}
      - {name: fouling point, at_m: 329.005, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 136.711, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.332}
      - {length_m: 43.549, radius_m: 200}
      - {length_m: 4.33}
    snow_from_m: 265.89
    design_point_m: 446.101
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 384.926, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 10, at_m: 260.63, length_m: 11.38}
      - {name: switch 20, at_m: 284.59, length_m: 11.38}
      - {name: fouling point, at_m: 327.804, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 135.692, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.314}
      - {length_m: 47.493, radius_m: 200}
      - {length_m: 1.425}
    snow_from_m: 265.89
    design_point_m: 445.082
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.907, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 10, at_m: 260.63, length_m: 11.38}
      - {name: switch 21, at_m: 284.59, length_m: 11.38}
      - {name: switch 36, at_m: 308.55, length_m: 11.38}
      - {name: fouling point, at_m: 357.07, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 135.029, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.993, radius_m: 200}
      - {length_m: 3}
      - {length_m: 23.464, radius_m: 200}
      - {length_m: 15.112}
    snow_from_m: 265.89
    design_point_m: 444.419
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.244, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 10, at_m: 260.63, length_m: 11.38}
      - {name: switch 21, at_m: 284.59, length_m: 11.38}
      - {name: switch 36, at_m: 308.55, length_m: 11.38}
      - {name: fouling point, at_m: 356.447, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 134.665, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.618}
      - {length_m: 14.472, radius_m: 200}
      - {length_m: 26.115}
    snow_from_m: 265.89
    design_point_m: 444.055
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 382.88, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 10, at_m: 260.63, length_m: 11.38}
      - {name: switch 21, at_m: 284.59, length_m: 11.38}
      - {name: switch 37, at_m: 308.55, length_m: 11.38}
      - {name: fouling point, at_m: 346.106, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 134.74, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.982}
      - {length_m: 18.55, radius_m: 200}
      - {length_m: 15.748}
    snow_from_m: 265.89
    design_point_m: 444.13
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 382.955, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 10, at_m: 260.63, length_m: 11.38}
      - {name: switch 21, at_m: 284.59, length_m: 11.38}
      - {name: switch 37, at_m: 308.55, length_m: 11.38}
      - {name: fouling point, at_m: 346.15, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.871, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.373, radius_m: 200}
      - {length_m: 5.038}
    snow_from_m: 279.294
    design_point_m: 452.665
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.49, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 11, at_m: 274.034, length_m: 11.38}
      - {name: switch 22, at_m: 297.994, length_m: 11.38}
      - {name: switch 38, at_m: 321.954, length_m: 11.38}
      - {name: fouling point, at_m: 363.342, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.398, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.665}
      - {length_m: 7.351, radius_m: 200}
      - {length_m: 27.922}
    snow_from_m: 279.294
    design_point_m: 452.192
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.017, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 11, at_m: 274.034, length_m: 11.38}
      - {name: switch 22, at_m: 297.994, length_m: 11.38}
      - {name: switch 38, at_m: 321.954, length_m: 11.38}
      - {name: fouling point, at_m: 362.911, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.27, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.047, radius_m: 200}
      - {length_m: 3}
      - {length_m: 12.697, radius_m: 200}
      - {length_m: 9.066}
    snow_from_m: 279.294
    design_point_m: 452.064
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 390.889, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 11, at_m: 274.034, length_m: 11.38}
      - {name: switch 22, at_m: 297.994, length_m: 11.38}
      - {name: switch 39, at_m: 321.954, length_m: 11.38}
      - {name: fouling point, at_m: 360.34, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.606, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.738, radius_m: 200}
      - {length_m: 3}
      - {length_m: 33.408, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 279.294
    design_point_m: 452.4
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.225, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 11, at_m: 274.034, length_m: 11.38}
      - {name: switch 22, at_m: 297.994, length_m: 11.38}
      - {name: switch 39, at_m: 321.954, length_m: 11.38}
      - {name: fouling point, at_m: 360.588, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.958, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.353, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.795, radius_m: 200}
      - {length_m: 6.31}
    snow_from_m: 279.294
    design_point_m: 452.752
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.577, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 11, at_m: 274.034, length_m: 11.38}
      - {name: switch 23, at_m: 297.994, length_m: 11.38}
      - {name: fouling point, at_m: 336.119, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 130.865, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.722, radius_m: 200}
      - {length_m: 3}
      - {length_m: 56.187, radius_m: 200}
      - {length_m: 3.456}
    snow_from_m: 279.294
    design_point_m: 453.659
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 392.484, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 2, at_m: 153.003, length_m: 11.38}
      - {name: switch 5, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 11, at_m: 274.034, length_m: 11.38}
      - {name: switch 23, at_m: 297.994, length_m: 11.38}
      - {name: fouling point, at_m: 336.847, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 130.865, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.722, radius_m: 200}
      - {length_m: 3}
      - {length_m: 56.187, radius_m: 200}
      - {length_m: 3.456}
    snow_from_m: 279.294
    design_point_m: 453.659
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 392.484, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 12, at_m: 274.034, length_m: 11.38}
      - {name: switch 24, at_m: 297.994, length_m: 11.38}
      - {name: fouling point, at_m: 336.847, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.958, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.353, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.795, radius_m: 200}
      - {length_m: 6.31}
    snow_from_m: 279.294
    design_point_m: 452.752
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.577, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 12, at_m: 274.034, length_m: 11.38}
      - {name: switch 24, at_m: 297.994, length_m: 11.38}
      - {name: fouling point, at_m: 336.119, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.606, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.738, radius_m: 200}
      - {length_m: 3}
      - {length_m: 33.408, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 279.294
    design_point_m: 452.4
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.225, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 12, at_m: 274.034, length_m: 11.38}
      - {name: switch 25, at_m: 297.994, length_m: 11.38}
      - {name: switch 40, at_m: 321.954, length_m: 11.38}
      - {name: fouling point, at_m: 360.588, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.27, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.047, radius_m: 200}
      - {length_m: 3}
      - {length_m: 12.697, radius_m: 200}
      - {length_m: 9.066}
    snow_from_m: 279.294
    design_point_m: 452.064
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 390.889, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 12, at_m: 274.034, length_m: 11.38}
      - {name: switch 25, at_m: 297.994, length_m: 11.38}
      - {name: switch 40, at_m: 321.954, length_m: 11.38}
      - {name: fouling point, at_m: 360.34, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.398, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.665}
      - {length_m: 7.351, radius_m: 200}
      - {length_m: 27.922}
    snow_from_m: 279.294
    design_point_m: 452.192
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.017, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 12, at_m: 274.034, length_m: 11.38}
      - {name: switch 25, at_m: 297.994, length_m: 11.38}
      - {name: switch 41, at_m: 321.954, length_m: 11.38}
      - {name: fouling point, at_m: 362.911, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 155.938, gradient_permille: 7}
      - {length_m: 129.871, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.555, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.373, radius_m: 200}
      - {length_m: 5.038}
    snow_from_m: 279.294
    design_point_m: 452.665
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 240.102, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 391.49, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 238.318, length_m: 11.492}
      - {name: second retarder 2, at_m: 249.81, length_m: 11.492}
      - {name: second retarder 3, at_m: 261.302, length_m: 11.492}
      - {name: switch 12, at_m: 274.034, length_m: 11.38}
      - {name: switch 25, at_m: 297.994, length_m: 11.38}
      - {name: switch 41, at_m: 321.954, length_m: 11.38}
      - {name: fouling point, at_m: 363.342, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 134.74, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.982}
      - {length_m: 18.55, radius_m: 200}
      - {length_m: 15.748}
    snow_from_m: 265.89
    design_point_m: 444.13
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 382.955, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 13, at_m: 260.63, length_m: 11.38}
      - {name: switch 26, at_m: 284.59, length_m: 11.38}
      - {name: switch 42, at_m: 308.55, length_m: 11.38}
      - {name: fouling point, at_m: 346.15, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 134.665, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.618}
      - {length_m: 14.472, radius_m: 200}
      - {length_m: 26.115}
    snow_from_m: 265.89
    design_point_m: 444.055
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 382.88, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 13, at_m: 260.63, length_m: 11.38}
      - {name: switch 26, at_m: 284.59, length_m: 11.38}
      - {name: switch 42, at_m: 308.55, length_m: 11.38}
      - {name: fouling point, at_m: 346.106, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 135.029, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.993, radius_m: 200}
      - {length_m: 3}
      - {length_m: 23.464, radius_m: 200}
      - {length_m: 15.112}
    snow_from_m: 265.89
    design_point_m: 444.419
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.244, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 13, at_m: 260.63, length_m: 11.38}
      - {name: switch 26, at_m: 284.59, length_m: 11.38}
      - {name: switch 43, at_m: 308.55, length_m: 11.38}
      - {name: fouling point, at_m: 356.447, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 135.692, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.314}
      - {length_m: 47.493, radius_m: 200}
      - {length_m: 1.425}
    snow_from_m: 265.89
    design_point_m: 445.082
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 383.907, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 13, at_m: 260.63, length_m: 11.38}
      - {name: switch 26, at_m: 284.59, length_m: 11.38}
      - {name: switch 43, at_m: 308.55, length_m: 11.38}
      - {name: fouling point, at_m: 357.07, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 136.711, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.332}
      - {length_m: 43.549, radius_m: 200}
      - {length_m: 4.33}
    snow_from_m: 265.89
    design_point_m: 446.101
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 384.926, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 13, at_m: 260.63, length_m: 11.38}
      - {name: switch 27, at_m: 284.59, length_m: 11.38}
      - {name: fouling point, at_m: 327.804, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 142.534, gradient_permille: 7}
      - {length_m: 138.071, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.151, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 76.571, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 265.89
    design_point_m: 447.461
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 226.698, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 386.286, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 6, at_m: 176.963, length_m: 11.38}
      - {name: second retarder 1, at_m: 224.914, length_m: 11.492}
      - {name: second retarder 2, at_m: 236.406, length_m: 11.492}
      - {name: second retarder 3, at_m: 247.898, length_m: 11.492}
      - {name: switch 13, at_m: 260.63, length_m: 11.38}
      - {name: switch 27, at_m: 284.59, length_m: 11.38}
      - {name: fouling point, at_m: 329.005, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.302, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 4.917}
      - {length_m: 12.104, radius_m: 200}
      - {length_m: 38.821}
    snow_from_m: 319.068
    design_point_m: 502.87
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 441.695, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 14, at_m: 313.808, length_m: 11.38}
      - {name: switch 28, at_m: 337.768, length_m: 11.38}
      - {name: switch 44, at_m: 361.728, length_m: 11.38}
      - {name: fouling point, at_m: 400.799, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.456, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.264}
      - {length_m: 20.918, radius_m: 200}
      - {length_m: 17.814}
    snow_from_m: 319.068
    design_point_m: 503.024
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 441.849, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 14, at_m: 313.808, length_m: 11.38}
      - {name: switch 28, at_m: 337.768, length_m: 11.38}
      - {name: switch 44, at_m: 361.728, length_m: 11.38}
      - {name: fouling point, at_m: 400.904, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 140.99, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.389, radius_m: 200}
      - {length_m: 3}
      - {length_m: 31.306, radius_m: 200}
      - {length_m: 11.835}
    snow_from_m: 319.068
    design_point_m: 503.558
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 442.383, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 14, at_m: 313.808, length_m: 11.38}
      - {name: switch 28, at_m: 337.768, length_m: 11.38}
      - {name: switch 45, at_m: 361.728, length_m: 11.38}
      - {name: fouling point, at_m: 412.956, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 141.796, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.344}
      - {length_m: 53.939, radius_m: 200}
      - {length_m: 1.053}
    snow_from_m: 319.068
    design_point_m: 504.364
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 443.189, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 14, at_m: 313.808, length_m: 11.38}
      - {name: switch 28, at_m: 337.768, length_m: 11.38}
      - {name: switch 45, at_m: 361.728, length_m: 11.38}
      - {name: fouling point, at_m: 413.728, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 142.997, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.754}
      - {length_m: 49.995, radius_m: 200}
      - {length_m: 3.748}
    snow_from_m: 319.068
    design_point_m: 505.565
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 444.39, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 14, at_m: 313.808, length_m: 11.38}
      - {name: switch 29, at_m: 337.768, length_m: 11.38}
      - {name: fouling point, at_m: 380.905, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 195.712, gradient_permille: 7}
      - {length_m: 144.516, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 40.728, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 83.016, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 319.068
    design_point_m: 507.084
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 279.876, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 445.909, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 278.092, length_m: 11.492}
      - {name: second retarder 2, at_m: 289.584, length_m: 11.492}
      - {name: second retarder 3, at_m: 301.076, length_m: 11.492}
      - {name: switch 14, at_m: 313.808, length_m: 11.38}
      - {name: switch 29, at_m: 337.768, length_m: 11.38}
      - {name: fouling point, at_m: 412.567, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 163.09, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.552, radius_m: 200}
      - {length_m: 3}
      - {length_m: 38.352, radius_m: 200}
      - {length_m: 11.726}
    snow_from_m: 327.185
    design_point_m: 533.775
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 472.6, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 15, at_m: 321.925, length_m: 11.38}
      - {name: switch 30, at_m: 345.885, length_m: 11.38}
      - {name: switch 46, at_m: 369.845, length_m: 11.38}
      - {name: fouling point, at_m: 415.211, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 163.901, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.737}
      - {length_m: 45.822, radius_m: 200}
      - {length_m: 7.882}
    snow_from_m: 327.185
    design_point_m: 534.586
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 473.411, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 15, at_m: 321.925, length_m: 11.38}
      - {name: switch 30, at_m: 345.885, length_m: 11.38}
      - {name: switch 46, at_m: 369.845, length_m: 11.38}
      - {name: fouling point, at_m: 425.76, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 164.965, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.13}
      - {length_m: 45.821, radius_m: 200}
      - {length_m: 2.554}
    snow_from_m: 327.185
    design_point_m: 535.65
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 474.475, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 15, at_m: 321.925, length_m: 11.38}
      - {name: switch 30, at_m: 345.885, length_m: 11.38}
      - {name: switch 47, at_m: 369.845, length_m: 11.38}
      - {name: fouling point, at_m: 426.698, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 166.451, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.148}
      - {length_m: 78.843, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 327.185
    design_point_m: 537.136
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 475.961, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 15, at_m: 321.925, length_m: 11.38}
      - {name: switch 30, at_m: 345.885, length_m: 11.38}
      - {name: switch 47, at_m: 369.845, length_m: 11.38}
      - {name: fouling point, at_m: 411.455, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 168.361, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.576}
      - {length_m: 74.898, radius_m: 200}
      - {length_m: 3.387}
    snow_from_m: 327.185
    design_point_m: 539.046
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 477.871, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 15, at_m: 321.925, length_m: 11.38}
      - {name: switch 31, at_m: 345.885, length_m: 11.38}
      - {name: fouling point, at_m: 388.702, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.86, gradient_permille: 47}
      - {length_m: 32.512, gradient_permille: 42.44}
      - {length_m: 35.684, gradient_permille: 17.45}
      - {length_m: 203.829, gradient_permille: 7}
      - {length_m: 170.503, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 75.132}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 34.907, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.021, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 48.845, radius_m: 200}
      - {length_m: 51.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 107.921, radius_m: 200}
      - {length_m: 2.082}
    snow_from_m: 327.185
    design_point_m: 541.188
    beam_retarders:
      - {name: first, at_m: 95.656, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 287.993, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 480.013, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: first retarder 1, at_m: 93.872, length_m: 11.492}
      - {name: first retarder 2, at_m: 105.364, length_m: 11.492}
      - {name: switch 3, at_m: 153.003, length_m: 11.38}
      - {name: switch 7, at_m: 203.564, length_m: 11.38}
      - {name: second retarder 1, at_m: 286.209, length_m: 11.492}
      - {name: second retarder 2, at_m: 297.701, length_m: 11.492}
      - {name: second retarder 3, at_m: 309.193, length_m: 11.492}
      - {name: switch 15, at_m: 321.925, length_m: 11.38}
      - {name: switch 31, at_m: 345.885, length_m: 11.38}
      - {name: fouling point, at_m: 390.628, length_m: 0}
