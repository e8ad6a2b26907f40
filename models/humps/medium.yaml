# From scripts/catalogue-humps.sh: `design hump-brief` with sorting_tracks=24 wagons_per_day=2800
format: 1
name: "Medium hump, 24 tracks"
method: axle
class: medium
weather: {temperature_c: -19.5, wind_m_s: 4, wind_angle_deg: 20}
summer: {temperature_c: 25, wind_m_s: 4, wind_angle_deg: 180}
humping_speed_m_s: 1.4
runners:
  - {runner: very_bad}
  - {runner: good}
tracks:
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 153.637, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 91.751, radius_m: 200}
      - {length_m: 1.386}
    snow_from_m: 174.915
    design_point_m: 372.052
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 310.877, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 4, at_m: 169.655, length_m: 11.38}
      - {name: switch 8, at_m: 193.615, length_m: 11.38}
      - {name: fouling point, at_m: 238.199, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 151.901, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.151}
      - {length_m: 58.73, radius_m: 200}
      - {length_m: 3.52}
    snow_from_m: 174.915
    design_point_m: 370.316
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 309.141, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 4, at_m: 169.655, length_m: 11.38}
      - {name: switch 8, at_m: 193.615, length_m: 11.38}
      - {name: fouling point, at_m: 236.647, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 150.453, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.319}
      - {length_m: 62.674, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 174.915
    design_point_m: 368.868
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 307.693, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 4, at_m: 169.655, length_m: 11.38}
      - {name: switch 9, at_m: 193.615, length_m: 11.38}
      - {name: switch 16, at_m: 217.575, length_m: 11.38}
      - {name: fouling point, at_m: 273.638, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 149.455, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.485, radius_m: 200}
      - {length_m: 3}
      - {length_m: 41.138, radius_m: 200}
      - {length_m: 9.372}
    snow_from_m: 174.915
    design_point_m: 367.87
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 306.695, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 4, at_m: 169.655, length_m: 11.38}
      - {name: switch 9, at_m: 193.615, length_m: 11.38}
      - {name: switch 16, at_m: 217.575, length_m: 11.38}
      - {name: fouling point, at_m: 272.687, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 148.688, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.097}
      - {length_m: 29.653, radius_m: 200}
      - {length_m: 12.478}
    snow_from_m: 174.915
    design_point_m: 367.103
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 305.928, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 4, at_m: 169.655, length_m: 11.38}
      - {name: switch 9, at_m: 193.615, length_m: 11.38}
      - {name: switch 17, at_m: 217.575, length_m: 11.38}
      - {name: fouling point, at_m: 261.569, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 148.286, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.553, radius_m: 200}
      - {length_m: 3}
      - {length_m: 18.185, radius_m: 200}
      - {length_m: 21.088}
    snow_from_m: 174.915
    design_point_m: 366.701
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 305.526, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 4, at_m: 169.655, length_m: 11.38}
      - {name: switch 9, at_m: 193.615, length_m: 11.38}
      - {name: switch 17, at_m: 217.575, length_m: 11.38}
      - {name: fouling point, at_m: 261.271, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 130.293, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 45.426, radius_m: 200}
      - {length_m: 12.367}
    snow_from_m: 188.219
    design_point_m: 362.012
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 300.837, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 5, at_m: 182.959, length_m: 11.38}
      - {name: switch 10, at_m: 206.919, length_m: 11.38}
      - {name: fouling point, at_m: 245.66, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 129.582, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.54, radius_m: 200}
      - {length_m: 3}
      - {length_m: 4.625, radius_m: 200}
      - {length_m: 3.957}
    snow_from_m: 188.219
    design_point_m: 361.301
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 300.126, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 5, at_m: 182.959, length_m: 11.38}
      - {name: switch 10, at_m: 206.919, length_m: 11.38}
      - {name: switch 18, at_m: 230.879, length_m: 11.38}
      - {name: fouling point, at_m: 268.232, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 129.423, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.866, radius_m: 200}
      - {length_m: 3}
      - {length_m: 16.973, radius_m: 200}
      - {length_m: 12.124}
    snow_from_m: 188.219
    design_point_m: 361.142
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 299.967, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 5, at_m: 182.959, length_m: 11.38}
      - {name: switch 10, at_m: 206.919, length_m: 11.38}
      - {name: switch 18, at_m: 230.879, length_m: 11.38}
      - {name: fouling point, at_m: 268.055, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 129.354, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.748, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.974, radius_m: 200}
      - {length_m: 8.185}
    snow_from_m: 188.219
    design_point_m: 361.073
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 299.898, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 5, at_m: 182.959, length_m: 11.38}
      - {name: switch 11, at_m: 216.906, length_m: 11.38}
      - {name: switch 19, at_m: 240.866, length_m: 11.38}
      - {name: fouling point, at_m: 277.012, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 129.523, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.894}
      - {length_m: 26.797, radius_m: 200}
      - {length_m: 4.385}
    snow_from_m: 188.219
    design_point_m: 361.242
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 300.067, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 5, at_m: 182.959, length_m: 11.38}
      - {name: switch 11, at_m: 216.906, length_m: 11.38}
      - {name: switch 19, at_m: 240.866, length_m: 11.38}
      - {name: fouling point, at_m: 277.169, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 130.227, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.432}
      - {length_m: 43.308, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 188.219
    design_point_m: 361.946
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 300.771, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 5, at_m: 182.959, length_m: 11.38}
      - {name: switch 11, at_m: 216.906, length_m: 11.38}
      - {name: fouling point, at_m: 255.239, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 130.227, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.432}
      - {length_m: 43.308, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 188.219
    design_point_m: 361.946
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 300.771, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 6, at_m: 182.959, length_m: 11.38}
      - {name: switch 12, at_m: 216.906, length_m: 11.38}
      - {name: fouling point, at_m: 255.239, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 129.523, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.894}
      - {length_m: 26.797, radius_m: 200}
      - {length_m: 4.385}
    snow_from_m: 188.219
    design_point_m: 361.242
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 300.067, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 6, at_m: 182.959, length_m: 11.38}
      - {name: switch 12, at_m: 216.906, length_m: 11.38}
      - {name: switch 20, at_m: 240.866, length_m: 11.38}
      - {name: fouling point, at_m: 277.169, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 129.354, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.748, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.974, radius_m: 200}
      - {length_m: 8.185}
    snow_from_m: 188.219
    design_point_m: 361.073
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 299.898, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 6, at_m: 182.959, length_m: 11.38}
      - {name: switch 12, at_m: 216.906, length_m: 11.38}
      - {name: switch 20, at_m: 240.866, length_m: 11.38}
      - {name: fouling point, at_m: 277.012, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 129.423, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.866, radius_m: 200}
      - {length_m: 3}
      - {length_m: 16.973, radius_m: 200}
      - {length_m: 12.124}
    snow_from_m: 188.219
    design_point_m: 361.142
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 299.967, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 6, at_m: 182.959, length_m: 11.38}
      - {name: switch 13, at_m: 206.919, length_m: 11.38}
      - {name: switch 21, at_m: 230.879, length_m: 11.38}
      - {name: fouling point, at_m: 268.055, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 129.582, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.54, radius_m: 200}
      - {length_m: 3}
      - {length_m: 4.625, radius_m: 200}
      - {length_m: 3.957}
    snow_from_m: 188.219
    design_point_m: 361.301
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 300.126, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 6, at_m: 182.959, length_m: 11.38}
      - {name: switch 13, at_m: 206.919, length_m: 11.38}
      - {name: switch 21, at_m: 230.879, length_m: 11.38}
      - {name: fouling point, at_m: 268.232, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 99.263, gradient_permille: 7}
      - {length_m: 130.293, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.295, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 45.426, radius_m: 200}
      - {length_m: 12.367}
    snow_from_m: 188.219
    design_point_m: 362.012
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 160.519, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 300.837, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.735, length_m: 11.492}
      - {name: second retarder 2, at_m: 170.227, length_m: 11.492}
      - {name: switch 6, at_m: 182.959, length_m: 11.38}
      - {name: switch 13, at_m: 206.919, length_m: 11.38}
      - {name: fouling point, at_m: 245.66, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 148.286, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.553, radius_m: 200}
      - {length_m: 3}
      - {length_m: 18.185, radius_m: 200}
      - {length_m: 21.088}
    snow_from_m: 174.915
    design_point_m: 366.701
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 305.526, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 7, at_m: 169.655, length_m: 11.38}
      - {name: switch 14, at_m: 193.615, length_m: 11.38}
      - {name: switch 22, at_m: 217.575, length_m: 11.38}
      - {name: fouling point, at_m: 261.271, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 148.688, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.097}
      - {length_m: 29.653, radius_m: 200}
      - {length_m: 12.478}
    snow_from_m: 174.915
    design_point_m: 367.103
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 305.928, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 7, at_m: 169.655, length_m: 11.38}
      - {name: switch 14, at_m: 193.615, length_m: 11.38}
      - {name: switch 22, at_m: 217.575, length_m: 11.38}
      - {name: fouling point, at_m: 261.569, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 149.455, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.485, radius_m: 200}
      - {length_m: 3}
      - {length_m: 41.138, radius_m: 200}
      - {length_m: 9.372}
    snow_from_m: 174.915
    design_point_m: 367.87
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 306.695, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 7, at_m: 169.655, length_m: 11.38}
      - {name: switch 14, at_m: 193.615, length_m: 11.38}
      - {name: switch 23, at_m: 217.575, length_m: 11.38}
      - {name: fouling point, at_m: 272.687, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 150.453, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.319}
      - {length_m: 62.674, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 174.915
    design_point_m: 368.868
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 307.693, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 7, at_m: 169.655, length_m: 11.38}
      - {name: switch 14, at_m: 193.615, length_m: 11.38}
      - {name: switch 23, at_m: 217.575, length_m: 11.38}
      - {name: fouling point, at_m: 273.638, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 151.901, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.151}
      - {length_m: 58.73, radius_m: 200}
      - {length_m: 3.52}
    snow_from_m: 174.915
    design_point_m: 370.316
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 309.141, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 7, at_m: 169.655, length_m: 11.38}
      - {name: switch 15, at_m: 193.615, length_m: 11.38}
      - {name: fouling point, at_m: 236.647, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.44}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 85.959, gradient_permille: 7}
      - {length_m: 153.637, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.991, radius_m: 200}
      - {length_m: 35.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 91.751, radius_m: 200}
      - {length_m: 1.386}
    snow_from_m: 174.915
    design_point_m: 372.052
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 147.215, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 310.877, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 104.64, length_m: 11.38}
      - {name: second retarder 1, at_m: 145.431, length_m: 11.492}
      - {name: second retarder 2, at_m: 156.923, length_m: 11.492}
      - {name: switch 7, at_m: 169.655, length_m: 11.38}
      - {name: switch 15, at_m: 193.615, length_m: 11.38}
      - {name: fouling point, at_m: 238.199, length_m: 0}
