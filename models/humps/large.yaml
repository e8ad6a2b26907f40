# From scripts/catalogue-humps.sh: `design hump-brief` with sorting_tracks=36 wagons_per_day=4500
format: 1
name: "Large hump, 36 tracks"
method: axle
class: large
weather: {temperature_c: -19.5, wind_m_s: 4, wind_angle_deg: 20}
summer: {temperature_c: 25, wind_m_s: 4, wind_angle_deg: 180}
humping_speed_m_s: 1.7
runners:
  - {runner: very_bad}
  - {runner: very_good}
tracks:
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 181.465, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 119.965, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 218.315
    design_point_m: 443.28
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 382.105, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 16, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 281.903, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 179.017, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.739}
      - {length_m: 86.943, radius_m: 200}
      - {length_m: 1.835}
    snow_from_m: 218.315
    design_point_m: 440.832
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 379.657, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 16, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 295.803, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 176.974, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.664}
      - {length_m: 86.943, radius_m: 200}
      - {length_m: 3.867}
    snow_from_m: 218.315
    design_point_m: 438.789
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 377.614, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 17, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 293.937, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 174.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.147}
      - {length_m: 70.433, radius_m: 200}
      - {length_m: 1.926}
    snow_from_m: 218.315
    design_point_m: 436.781
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 375.606, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 17, at_m: 237.015, length_m: 11.38}
      - {name: switch 30, at_m: 260.975, length_m: 11.38}
      - {name: fouling point, at_m: 305.663, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 173.595, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.007, radius_m: 200}
      - {length_m: 3}
      - {length_m: 59.418, radius_m: 200}
      - {length_m: 4.71}
    snow_from_m: 218.315
    design_point_m: 435.41
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 374.235, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 17, at_m: 237.015, length_m: 11.38}
      - {name: switch 30, at_m: 260.975, length_m: 11.38}
      - {name: fouling point, at_m: 304.51, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 154.321, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30}
      - {length_m: 82.346, radius_m: 200}
      - {length_m: 5.435}
    snow_from_m: 230.229
    design_point_m: 428.05
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 366.875, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: fouling point, at_m: 263.35, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 152.369, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.648}
      - {length_m: 65.836, radius_m: 200}
      - {length_m: 2.385}
    snow_from_m: 230.229
    design_point_m: 426.098
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 364.923, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: switch 18, at_m: 248.929, length_m: 11.38}
      - {name: fouling point, at_m: 287.481, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 150.979, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.195}
      - {length_m: 49.324, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 230.229
    design_point_m: 424.708
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 363.533, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: switch 18, at_m: 248.929, length_m: 11.38}
      - {name: switch 31, at_m: 272.889, length_m: 11.38}
      - {name: fouling point, at_m: 311.28, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 150.115, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.642}
      - {length_m: 32.814, radius_m: 200}
      - {length_m: 3.239}
    snow_from_m: 230.229
    design_point_m: 423.844
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 362.669, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: switch 18, at_m: 248.929, length_m: 11.38}
      - {name: switch 31, at_m: 272.889, length_m: 11.38}
      - {name: switch 34, at_m: 296.849, length_m: 11.38}
      - {name: fouling point, at_m: 336.313, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 149.751, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.013, radius_m: 200}
      - {length_m: 3}
      - {length_m: 1.806, radius_m: 200}
      - {length_m: 34.512}
    snow_from_m: 230.229
    design_point_m: 423.48
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 362.305, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: switch 18, at_m: 248.929, length_m: 11.38}
      - {name: switch 31, at_m: 272.889, length_m: 11.38}
      - {name: switch 34, at_m: 296.849, length_m: 11.38}
      - {name: fouling point, at_m: 335.992, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 132.876, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 71.376, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 209.031
    design_point_m: 385.407
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 324.232, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 10, at_m: 203.771, length_m: 11.38}
      - {name: switch 19, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 272.106, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 131.644, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.869}
      - {length_m: 38.354, radius_m: 200}
      - {length_m: 4.921}
    snow_from_m: 209.031
    design_point_m: 384.175
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 323, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 10, at_m: 203.771, length_m: 11.38}
      - {name: switch 19, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 279.087, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 130.754, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.414}
      - {length_m: 38.354, radius_m: 200}
      - {length_m: 11.486}
    snow_from_m: 209.031
    design_point_m: 383.285
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 322.11, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 10, at_m: 203.771, length_m: 11.38}
      - {name: switch 20, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 278.297, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 130.147, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.724, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.058, radius_m: 200}
      - {length_m: 17.865}
    snow_from_m: 209.031
    design_point_m: 382.678
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 321.503, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 10, at_m: 203.771, length_m: 11.38}
      - {name: switch 20, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 271.321, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 46.466, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 217.143
    design_point_m: 368.609
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 307.434, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 11, at_m: 211.883, length_m: 11.38}
      - {name: switch 21, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 279.921, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.345, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.006}
      - {length_m: 13.445, radius_m: 200}
      - {length_m: 13.394}
    snow_from_m: 217.143
    design_point_m: 367.988
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.813, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 11, at_m: 211.883, length_m: 11.38}
      - {name: switch 21, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 279.343, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.034, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.17, radius_m: 200}
      - {length_m: 3}
      - {length_m: 0.726, radius_m: 200}
      - {length_m: 28.638}
    snow_from_m: 217.143
    design_point_m: 367.677
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.502, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 11, at_m: 211.883, length_m: 11.38}
      - {name: switch 22, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 278.283, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.188, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.133}
      - {length_m: 19.577, radius_m: 200}
      - {length_m: 4.978}
    snow_from_m: 217.143
    design_point_m: 367.831
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.656, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 11, at_m: 211.883, length_m: 11.38}
      - {name: switch 22, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 278.385, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.188, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.133}
      - {length_m: 19.577, radius_m: 200}
      - {length_m: 4.978}
    snow_from_m: 217.54
    design_point_m: 368.228
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 178.348, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 307.053, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 6, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.564, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.056, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.548, length_m: 11.492}
      - {name: switch 12, at_m: 212.28, length_m: 11.38}
      - {name: switch 23, at_m: 236.24, length_m: 11.38}
      - {name: fouling point, at_m: 278.782, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.034, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.17, radius_m: 200}
      - {length_m: 3}
      - {length_m: 0.726, radius_m: 200}
      - {length_m: 28.638}
    snow_from_m: 217.54
    design_point_m: 368.074
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 178.348, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.899, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 6, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.564, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.056, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.548, length_m: 11.492}
      - {name: switch 12, at_m: 212.28, length_m: 11.38}
      - {name: switch 23, at_m: 236.24, length_m: 11.38}
      - {name: fouling point, at_m: 278.68, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.345, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.007}
      - {length_m: 13.444, radius_m: 200}
      - {length_m: 13.394}
    snow_from_m: 217.54
    design_point_m: 368.385
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 178.348, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 307.21, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 6, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.564, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.056, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.548, length_m: 11.492}
      - {name: switch 12, at_m: 212.28, length_m: 11.38}
      - {name: switch 24, at_m: 236.24, length_m: 11.38}
      - {name: fouling point, at_m: 279.74, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 46.466, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 217.54
    design_point_m: 369.006
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 178.348, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 307.831, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 6, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.564, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.056, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.548, length_m: 11.492}
      - {name: switch 12, at_m: 212.28, length_m: 11.38}
      - {name: switch 24, at_m: 236.24, length_m: 11.38}
      - {name: fouling point, at_m: 280.318, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 130.147, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.724, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.058, radius_m: 200}
      - {length_m: 17.865}
    snow_from_m: 209.428
    design_point_m: 383.075
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 170.236, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 321.9, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 6, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.452, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.944, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.436, length_m: 11.492}
      - {name: switch 13, at_m: 204.168, length_m: 11.38}
      - {name: switch 25, at_m: 228.128, length_m: 11.38}
      - {name: fouling point, at_m: 271.718, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 130.754, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.414}
      - {length_m: 38.354, radius_m: 200}
      - {length_m: 11.486}
    snow_from_m: 209.428
    design_point_m: 383.682
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 170.236, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 322.507, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 6, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.452, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.944, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.436, length_m: 11.492}
      - {name: switch 13, at_m: 204.168, length_m: 11.38}
      - {name: switch 25, at_m: 228.128, length_m: 11.38}
      - {name: fouling point, at_m: 278.694, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 131.644, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.869}
      - {length_m: 38.354, radius_m: 200}
      - {length_m: 4.921}
    snow_from_m: 209.428
    design_point_m: 384.572
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 170.236, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 323.397, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 6, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.452, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.944, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.436, length_m: 11.492}
      - {name: switch 13, at_m: 204.168, length_m: 11.38}
      - {name: switch 26, at_m: 228.128, length_m: 11.38}
      - {name: fouling point, at_m: 279.484, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 132.876, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 71.376, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 209.428
    design_point_m: 385.804
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 170.236, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 324.629, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 6, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.452, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.944, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.436, length_m: 11.492}
      - {name: switch 13, at_m: 204.168, length_m: 11.38}
      - {name: switch 26, at_m: 228.128, length_m: 11.38}
      - {name: fouling point, at_m: 272.504, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 149.751, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.013, radius_m: 200}
      - {length_m: 3}
      - {length_m: 1.806, radius_m: 200}
      - {length_m: 34.512}
    snow_from_m: 230.626
    design_point_m: 423.877
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.434, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 362.702, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.65, length_m: 11.492}
      - {name: second retarder 2, at_m: 201.142, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.634, length_m: 11.492}
      - {name: switch 14, at_m: 225.366, length_m: 11.38}
      - {name: switch 27, at_m: 249.326, length_m: 11.38}
      - {name: switch 32, at_m: 273.286, length_m: 11.38}
      - {name: switch 35, at_m: 297.246, length_m: 11.38}
      - {name: fouling point, at_m: 336.389, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 150.116, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.643}
      - {length_m: 32.813, radius_m: 200}
      - {length_m: 3.24}
    snow_from_m: 230.626
    design_point_m: 424.242
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.434, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 363.067, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.65, length_m: 11.492}
      - {name: second retarder 2, at_m: 201.142, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.634, length_m: 11.492}
      - {name: switch 14, at_m: 225.366, length_m: 11.38}
      - {name: switch 27, at_m: 249.326, length_m: 11.38}
      - {name: switch 32, at_m: 273.286, length_m: 11.38}
      - {name: switch 35, at_m: 297.246, length_m: 11.38}
      - {name: fouling point, at_m: 336.71, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 150.979, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.195}
      - {length_m: 49.324, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 230.626
    design_point_m: 425.105
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.434, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 363.93, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.65, length_m: 11.492}
      - {name: second retarder 2, at_m: 201.142, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.634, length_m: 11.492}
      - {name: switch 14, at_m: 225.366, length_m: 11.38}
      - {name: switch 27, at_m: 249.326, length_m: 11.38}
      - {name: switch 32, at_m: 273.286, length_m: 11.38}
      - {name: fouling point, at_m: 311.677, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 152.369, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.648}
      - {length_m: 65.836, radius_m: 200}
      - {length_m: 2.385}
    snow_from_m: 230.626
    design_point_m: 426.495
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.434, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 365.32, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.65, length_m: 11.492}
      - {name: second retarder 2, at_m: 201.142, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.634, length_m: 11.492}
      - {name: switch 14, at_m: 225.366, length_m: 11.38}
      - {name: switch 27, at_m: 249.326, length_m: 11.38}
      - {name: fouling point, at_m: 287.879, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 154.321, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30}
      - {length_m: 82.346, radius_m: 200}
      - {length_m: 5.435}
    snow_from_m: 230.626
    design_point_m: 428.447
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.434, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 367.272, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.65, length_m: 11.492}
      - {name: second retarder 2, at_m: 201.142, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.634, length_m: 11.492}
      - {name: switch 14, at_m: 225.366, length_m: 11.38}
      - {name: fouling point, at_m: 263.747, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 173.596, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.007, radius_m: 200}
      - {length_m: 3}
      - {length_m: 59.418, radius_m: 200}
      - {length_m: 4.711}
    snow_from_m: 218.712
    design_point_m: 435.808
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.52, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 374.633, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.736, length_m: 11.492}
      - {name: second retarder 2, at_m: 189.228, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.72, length_m: 11.492}
      - {name: switch 15, at_m: 213.452, length_m: 11.38}
      - {name: switch 28, at_m: 237.412, length_m: 11.38}
      - {name: switch 33, at_m: 261.372, length_m: 11.38}
      - {name: fouling point, at_m: 304.907, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 174.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.148}
      - {length_m: 70.432, radius_m: 200}
      - {length_m: 1.926}
    snow_from_m: 218.712
    design_point_m: 437.178
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.52, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 376.003, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.736, length_m: 11.492}
      - {name: second retarder 2, at_m: 189.228, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.72, length_m: 11.492}
      - {name: switch 15, at_m: 213.452, length_m: 11.38}
      - {name: switch 28, at_m: 237.412, length_m: 11.38}
      - {name: switch 33, at_m: 261.372, length_m: 11.38}
      - {name: fouling point, at_m: 306.061, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 176.974, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.664}
      - {length_m: 86.944, radius_m: 200}
      - {length_m: 3.866}
    snow_from_m: 218.712
    design_point_m: 439.186
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.52, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 378.011, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.736, length_m: 11.492}
      - {name: second retarder 2, at_m: 189.228, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.72, length_m: 11.492}
      - {name: switch 15, at_m: 213.452, length_m: 11.38}
      - {name: switch 28, at_m: 237.412, length_m: 11.38}
      - {name: fouling point, at_m: 294.334, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 179.017, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.739}
      - {length_m: 86.943, radius_m: 200}
      - {length_m: 1.835}
    snow_from_m: 218.712
    design_point_m: 441.229
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.52, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 380.054, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.736, length_m: 11.492}
      - {name: second retarder 2, at_m: 189.228, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.72, length_m: 11.492}
      - {name: switch 15, at_m: 213.452, length_m: 11.38}
      - {name: switch 29, at_m: 237.412, length_m: 11.38}
      - {name: fouling point, at_m: 296.2, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 181.465, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 119.965, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 218.712
    design_point_m: 443.677
    beam_retarders:
      - {name: first, at_m: 76.408, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.52, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 382.502, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 11.492}
      - {name: first retarder 2, at_m: 86.116, length_m: 11.492}
      - {name: switch 3, at_m: 98.848, length_m: 11.38}
      - {name: switch 7, at_m: 122.808, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.736, length_m: 11.492}
      - {name: second retarder 2, at_m: 189.228, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.72, length_m: 11.492}
      - {name: switch 15, at_m: 213.452, length_m: 11.38}
      - {name: switch 29, at_m: 237.412, length_m: 11.38}
      - {name: fouling point, at_m: 282.3, length_m: 0}
parallel_tracks:
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 181.465, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 119.965, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 218.315
    design_point_m: 443.28
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 382.105, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 16, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 281.903, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 179.017, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.739}
      - {length_m: 86.943, radius_m: 200}
      - {length_m: 1.835}
    snow_from_m: 218.315
    design_point_m: 440.832
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 379.657, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 16, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 295.803, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 176.974, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.664}
      - {length_m: 86.943, radius_m: 200}
      - {length_m: 3.867}
    snow_from_m: 218.315
    design_point_m: 438.789
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 377.614, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 17, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 293.937, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 174.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.147}
      - {length_m: 70.433, radius_m: 200}
      - {length_m: 1.926}
    snow_from_m: 218.315
    design_point_m: 436.781
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 375.606, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 17, at_m: 237.015, length_m: 11.38}
      - {name: switch 30, at_m: 260.975, length_m: 11.38}
      - {name: fouling point, at_m: 305.663, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 173.595, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.007, radius_m: 200}
      - {length_m: 3}
      - {length_m: 59.418, radius_m: 200}
      - {length_m: 4.71}
    snow_from_m: 218.315
    design_point_m: 435.41
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 374.235, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 8, at_m: 213.055, length_m: 11.38}
      - {name: switch 17, at_m: 237.015, length_m: 11.38}
      - {name: switch 30, at_m: 260.975, length_m: 11.38}
      - {name: fouling point, at_m: 304.51, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 154.321, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30}
      - {length_m: 82.346, radius_m: 200}
      - {length_m: 5.435}
    snow_from_m: 230.229
    design_point_m: 428.05
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 366.875, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: fouling point, at_m: 263.35, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 152.369, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.648}
      - {length_m: 65.836, radius_m: 200}
      - {length_m: 2.385}
    snow_from_m: 230.229
    design_point_m: 426.098
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 364.923, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: switch 18, at_m: 248.929, length_m: 11.38}
      - {name: fouling point, at_m: 287.481, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 150.979, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.195}
      - {length_m: 49.324, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 230.229
    design_point_m: 424.708
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 363.533, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: switch 18, at_m: 248.929, length_m: 11.38}
      - {name: switch 31, at_m: 272.889, length_m: 11.38}
      - {name: fouling point, at_m: 311.28, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 150.115, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.642}
      - {length_m: 32.814, radius_m: 200}
      - {length_m: 3.239}
    snow_from_m: 230.229
    design_point_m: 423.844
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 362.669, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: switch 18, at_m: 248.929, length_m: 11.38}
      - {name: switch 31, at_m: 272.889, length_m: 11.38}
      - {name: switch 34, at_m: 296.849, length_m: 11.38}
      - {name: fouling point, at_m: 336.313, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 149.751, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.013, radius_m: 200}
      - {length_m: 3}
      - {length_m: 1.806, radius_m: 200}
      - {length_m: 34.512}
    snow_from_m: 230.229
    design_point_m: 423.48
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 362.305, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 4, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 9, at_m: 224.969, length_m: 11.38}
      - {name: switch 18, at_m: 248.929, length_m: 11.38}
      - {name: switch 31, at_m: 272.889, length_m: 11.38}
      - {name: switch 34, at_m: 296.849, length_m: 11.38}
      - {name: fouling point, at_m: 335.992, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 132.876, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 71.376, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 209.031
    design_point_m: 385.407
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 324.232, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 10, at_m: 203.771, length_m: 11.38}
      - {name: switch 19, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 272.106, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 131.644, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.869}
      - {length_m: 38.354, radius_m: 200}
      - {length_m: 4.921}
    snow_from_m: 209.031
    design_point_m: 384.175
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 323, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 10, at_m: 203.771, length_m: 11.38}
      - {name: switch 19, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 279.087, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 130.754, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.414}
      - {length_m: 38.354, radius_m: 200}
      - {length_m: 11.486}
    snow_from_m: 209.031
    design_point_m: 383.285
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 322.11, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 10, at_m: 203.771, length_m: 11.38}
      - {name: switch 20, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 278.297, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 130.147, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.724, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.058, radius_m: 200}
      - {length_m: 17.865}
    snow_from_m: 209.031
    design_point_m: 382.678
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 321.503, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 10, at_m: 203.771, length_m: 11.38}
      - {name: switch 20, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 271.321, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 46.466, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 217.143
    design_point_m: 368.609
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 307.434, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 11, at_m: 211.883, length_m: 11.38}
      - {name: switch 21, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 279.921, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.345, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.006}
      - {length_m: 13.445, radius_m: 200}
      - {length_m: 13.394}
    snow_from_m: 217.143
    design_point_m: 367.988
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.813, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 11, at_m: 211.883, length_m: 11.38}
      - {name: switch 21, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 279.343, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.034, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.17, radius_m: 200}
      - {length_m: 3}
      - {length_m: 0.726, radius_m: 200}
      - {length_m: 28.638}
    snow_from_m: 217.143
    design_point_m: 367.677
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.502, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 11, at_m: 211.883, length_m: 11.38}
      - {name: switch 22, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 278.283, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.188, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.133}
      - {length_m: 19.577, radius_m: 200}
      - {length_m: 4.978}
    snow_from_m: 217.143
    design_point_m: 367.831
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.656, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 2, at_m: 98.451, length_m: 11.38}
      - {name: switch 5, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 11, at_m: 211.883, length_m: 11.38}
      - {name: switch 22, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 278.385, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.188, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.133}
      - {length_m: 19.577, radius_m: 200}
      - {length_m: 4.978}
    snow_from_m: 217.143
    design_point_m: 367.831
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.656, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 6, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 12, at_m: 211.883, length_m: 11.38}
      - {name: switch 23, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 278.385, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.034, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 14.17, radius_m: 200}
      - {length_m: 3}
      - {length_m: 0.726, radius_m: 200}
      - {length_m: 28.638}
    snow_from_m: 217.143
    design_point_m: 367.677
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.502, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 6, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 12, at_m: 211.883, length_m: 11.38}
      - {name: switch 23, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 278.283, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.345, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.006}
      - {length_m: 13.445, radius_m: 200}
      - {length_m: 13.394}
    snow_from_m: 217.143
    design_point_m: 367.988
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 306.813, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 6, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 12, at_m: 211.883, length_m: 11.38}
      - {name: switch 24, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 279.343, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 113.432, gradient_permille: 7}
      - {length_m: 107.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.956, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 46.466, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 217.143
    design_point_m: 368.609
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 177.951, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 307.434, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 6, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 176.167, length_m: 11.492}
      - {name: second retarder 2, at_m: 187.659, length_m: 11.492}
      - {name: second retarder 3, at_m: 199.151, length_m: 11.492}
      - {name: switch 12, at_m: 211.883, length_m: 11.38}
      - {name: switch 24, at_m: 235.843, length_m: 11.38}
      - {name: fouling point, at_m: 279.921, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 130.147, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.724, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.058, radius_m: 200}
      - {length_m: 17.865}
    snow_from_m: 209.031
    design_point_m: 382.678
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 321.503, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 6, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 13, at_m: 203.771, length_m: 11.38}
      - {name: switch 25, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 271.321, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 130.754, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.414}
      - {length_m: 38.354, radius_m: 200}
      - {length_m: 11.486}
    snow_from_m: 209.031
    design_point_m: 383.285
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 322.11, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 6, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 13, at_m: 203.771, length_m: 11.38}
      - {name: switch 25, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 278.297, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 131.644, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.869}
      - {length_m: 38.354, radius_m: 200}
      - {length_m: 4.921}
    snow_from_m: 209.031
    design_point_m: 384.175
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 323, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 6, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 13, at_m: 203.771, length_m: 11.38}
      - {name: switch 26, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 279.087, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 105.32, gradient_permille: 7}
      - {length_m: 132.876, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.844, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 71.376, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 209.031
    design_point_m: 385.407
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 169.839, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 324.232, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 6, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.055, length_m: 11.492}
      - {name: second retarder 2, at_m: 179.547, length_m: 11.492}
      - {name: second retarder 3, at_m: 191.039, length_m: 11.492}
      - {name: switch 13, at_m: 203.771, length_m: 11.38}
      - {name: switch 26, at_m: 227.731, length_m: 11.38}
      - {name: fouling point, at_m: 272.106, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 149.751, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.013, radius_m: 200}
      - {length_m: 3}
      - {length_m: 1.806, radius_m: 200}
      - {length_m: 34.512}
    snow_from_m: 230.229
    design_point_m: 423.48
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 362.305, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 14, at_m: 224.969, length_m: 11.38}
      - {name: switch 27, at_m: 248.929, length_m: 11.38}
      - {name: switch 32, at_m: 272.889, length_m: 11.38}
      - {name: switch 35, at_m: 296.849, length_m: 11.38}
      - {name: fouling point, at_m: 335.992, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 150.115, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.642}
      - {length_m: 32.814, radius_m: 200}
      - {length_m: 3.239}
    snow_from_m: 230.229
    design_point_m: 423.844
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 362.669, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 14, at_m: 224.969, length_m: 11.38}
      - {name: switch 27, at_m: 248.929, length_m: 11.38}
      - {name: switch 32, at_m: 272.889, length_m: 11.38}
      - {name: switch 35, at_m: 296.849, length_m: 11.38}
      - {name: fouling point, at_m: 336.313, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 150.979, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.195}
      - {length_m: 49.324, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 230.229
    design_point_m: 424.708
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 363.533, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 14, at_m: 224.969, length_m: 11.38}
      - {name: switch 27, at_m: 248.929, length_m: 11.38}
      - {name: switch 32, at_m: 272.889, length_m: 11.38}
      - {name: fouling point, at_m: 311.28, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 152.369, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.648}
      - {length_m: 65.836, radius_m: 200}
      - {length_m: 2.385}
    snow_from_m: 230.229
    design_point_m: 426.098
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 364.923, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 14, at_m: 224.969, length_m: 11.38}
      - {name: switch 27, at_m: 248.929, length_m: 11.38}
      - {name: fouling point, at_m: 287.481, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 126.518, gradient_permille: 7}
      - {length_m: 154.321, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 43.042, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30}
      - {length_m: 82.346, radius_m: 200}
      - {length_m: 5.435}
    snow_from_m: 230.229
    design_point_m: 428.05
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 191.037, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 366.875, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 189.253, length_m: 11.492}
      - {name: second retarder 2, at_m: 200.745, length_m: 11.492}
      - {name: second retarder 3, at_m: 212.237, length_m: 11.492}
      - {name: switch 14, at_m: 224.969, length_m: 11.38}
      - {name: fouling point, at_m: 263.35, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 173.595, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.007, radius_m: 200}
      - {length_m: 3}
      - {length_m: 59.418, radius_m: 200}
      - {length_m: 4.71}
    snow_from_m: 218.315
    design_point_m: 435.41
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 374.235, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 15, at_m: 213.055, length_m: 11.38}
      - {name: switch 28, at_m: 237.015, length_m: 11.38}
      - {name: switch 33, at_m: 260.975, length_m: 11.38}
      - {name: fouling point, at_m: 304.51, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 174.966, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.147}
      - {length_m: 70.433, radius_m: 200}
      - {length_m: 1.926}
    snow_from_m: 218.315
    design_point_m: 436.781
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 375.606, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 15, at_m: 213.055, length_m: 11.38}
      - {name: switch 28, at_m: 237.015, length_m: 11.38}
      - {name: switch 33, at_m: 260.975, length_m: 11.38}
      - {name: fouling point, at_m: 305.663, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 176.974, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.664}
      - {length_m: 86.943, radius_m: 200}
      - {length_m: 3.867}
    snow_from_m: 218.315
    design_point_m: 438.789
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 377.614, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 15, at_m: 213.055, length_m: 11.38}
      - {name: switch 28, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 293.937, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 179.017, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.739}
      - {length_m: 86.943, radius_m: 200}
      - {length_m: 1.835}
    snow_from_m: 218.315
    design_point_m: 440.832
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 379.657, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 15, at_m: 213.055, length_m: 11.38}
      - {name: switch 29, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 295.803, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 44.04}
      - {length_m: 35.684, gradient_permille: 19.05}
      - {length_m: 114.604, gradient_permille: 7}
      - {length_m: 181.465, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.684}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.128, radius_m: 200}
      - {length_m: 41.976}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 119.965, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 218.315
    design_point_m: 443.28
    beam_retarders:
      - {name: first, at_m: 76.011, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: second, at_m: 179.123, length_m: 30.909, retarder: NK-114-3, count: 3}
      - {name: park, at_m: 382.105, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 11.492}
      - {name: first retarder 2, at_m: 85.719, length_m: 11.492}
      - {name: switch 3, at_m: 98.451, length_m: 11.38}
      - {name: switch 7, at_m: 122.411, length_m: 11.38}
      - {name: second retarder 1, at_m: 177.339, length_m: 11.492}
      - {name: second retarder 2, at_m: 188.831, length_m: 11.492}
      - {name: second retarder 3, at_m: 200.323, length_m: 11.492}
      - {name: switch 15, at_m: 213.055, length_m: 11.38}
      - {name: switch 29, at_m: 237.015, length_m: 11.38}
      - {name: fouling point, at_m: 281.903, length_m: 0}
