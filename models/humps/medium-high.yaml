# From scripts/catalogue-humps.sh: `design hump-brief` with sorting_tracks=24 wagons_per_day=2800 combined.low_height_m=2.7
format: 1
name: Combined medium hump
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
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 162.821, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 100.638, radius_m: 200}
      - {length_m: 1.783}
    snow_from_m: 150.336
    design_point_m: 356.757
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 295.582, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 4, at_m: 145.076, length_m: 11.38}
      - {name: switch 8, at_m: 169.036, length_m: 11.38}
      - {name: fouling point, at_m: 213.623, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 160.862, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.422}
      - {length_m: 67.617, radius_m: 200}
      - {length_m: 3.423}
    snow_from_m: 150.336
    design_point_m: 354.798
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 293.623, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 4, at_m: 145.076, length_m: 11.38}
      - {name: switch 8, at_m: 169.036, length_m: 11.38}
      - {name: fouling point, at_m: 211.897, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 159.161, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.24}
      - {length_m: 71.561, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 150.336
    design_point_m: 353.097
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 291.922, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 4, at_m: 145.076, length_m: 11.38}
      - {name: switch 9, at_m: 169.036, length_m: 11.38}
      - {name: switch 16, at_m: 192.996, length_m: 11.38}
      - {name: fouling point, at_m: 234.532, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 157.859, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.985}
      - {length_m: 38.539, radius_m: 200}
      - {length_m: 2.975}
    snow_from_m: 150.336
    design_point_m: 351.795
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 290.62, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 4, at_m: 145.076, length_m: 11.38}
      - {name: switch 9, at_m: 169.036, length_m: 11.38}
      - {name: switch 16, at_m: 192.996, length_m: 11.38}
      - {name: fouling point, at_m: 248.458, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 156.965, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.561}
      - {length_m: 38.54, radius_m: 200}
      - {length_m: 9.504}
    snow_from_m: 150.336
    design_point_m: 350.901
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 289.726, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 4, at_m: 145.076, length_m: 11.38}
      - {name: switch 9, at_m: 169.036, length_m: 11.38}
      - {name: switch 17, at_m: 192.996, length_m: 11.38}
      - {name: fouling point, at_m: 247.671, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 156.336, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.395, radius_m: 200}
      - {length_m: 3}
      - {length_m: 29.913, radius_m: 200}
      - {length_m: 14.668}
    snow_from_m: 150.336
    design_point_m: 350.272
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 289.097, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 4, at_m: 145.076, length_m: 11.38}
      - {name: switch 9, at_m: 169.036, length_m: 11.38}
      - {name: switch 17, at_m: 192.996, length_m: 11.38}
      - {name: fouling point, at_m: 236.602, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 128.474, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 53.576, radius_m: 200}
      - {length_m: 2.498}
    snow_from_m: 149.641
    design_point_m: 321.715
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 260.54, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 5, at_m: 144.381, length_m: 11.38}
      - {name: switch 10, at_m: 168.341, length_m: 11.38}
      - {name: fouling point, at_m: 204.175, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 127.504, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.988}
      - {length_m: 30.781, radius_m: 200}
      - {length_m: 1.375}
    snow_from_m: 149.641
    design_point_m: 320.745
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 259.57, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 5, at_m: 144.381, length_m: 11.38}
      - {name: switch 10, at_m: 168.341, length_m: 11.38}
      - {name: switch 18, at_m: 192.301, length_m: 11.38}
      - {name: fouling point, at_m: 234.855, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 127.137, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.835, radius_m: 200}
      - {length_m: 3}
      - {length_m: 8.593, radius_m: 200}
      - {length_m: 20.349}
    snow_from_m: 149.641
    design_point_m: 320.378
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 259.203, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 5, at_m: 144.381, length_m: 11.38}
      - {name: switch 10, at_m: 168.341, length_m: 11.38}
      - {name: switch 18, at_m: 192.301, length_m: 11.38}
      - {name: fouling point, at_m: 234.539, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 126.741, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.829}
      - {length_m: 14.271, radius_m: 200}
      - {length_m: 49.241}
    snow_from_m: 149.641
    design_point_m: 319.982
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 258.807, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 5, at_m: 144.381, length_m: 11.38}
      - {name: switch 11, at_m: 168.341, length_m: 11.38}
      - {name: fouling point, at_m: 206.44, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 126.861, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.06}
      - {length_m: 8.523, radius_m: 200}
      - {length_m: 18.918}
    snow_from_m: 149.641
    design_point_m: 320.102
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 258.927, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 5, at_m: 144.381, length_m: 11.38}
      - {name: switch 11, at_m: 168.341, length_m: 11.38}
      - {name: switch 19, at_m: 192.301, length_m: 11.38}
      - {name: fouling point, at_m: 234.437, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 127.37, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.465}
      - {length_m: 41.545, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 149.641
    design_point_m: 320.611
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 259.436, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 2, at_m: 94.168, length_m: 11.38}
      - {name: switch 5, at_m: 144.381, length_m: 11.38}
      - {name: switch 11, at_m: 168.341, length_m: 11.38}
      - {name: switch 19, at_m: 192.301, length_m: 11.38}
      - {name: fouling point, at_m: 234.903, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 127.37, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.465}
      - {length_m: 41.545, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 149.641
    design_point_m: 320.611
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 259.436, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 6, at_m: 144.381, length_m: 11.38}
      - {name: switch 12, at_m: 168.341, length_m: 11.38}
      - {name: switch 20, at_m: 192.301, length_m: 11.38}
      - {name: fouling point, at_m: 234.903, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 126.861, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.06}
      - {length_m: 8.523, radius_m: 200}
      - {length_m: 18.918}
    snow_from_m: 149.641
    design_point_m: 320.102
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 258.927, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 6, at_m: 144.381, length_m: 11.38}
      - {name: switch 12, at_m: 168.341, length_m: 11.38}
      - {name: switch 20, at_m: 192.301, length_m: 11.38}
      - {name: fouling point, at_m: 234.437, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 126.741, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.829}
      - {length_m: 14.271, radius_m: 200}
      - {length_m: 49.241}
    snow_from_m: 149.641
    design_point_m: 319.982
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 258.807, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 6, at_m: 144.381, length_m: 11.38}
      - {name: switch 12, at_m: 168.341, length_m: 11.38}
      - {name: fouling point, at_m: 206.44, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 127.137, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.835, radius_m: 200}
      - {length_m: 3}
      - {length_m: 8.593, radius_m: 200}
      - {length_m: 20.349}
    snow_from_m: 149.641
    design_point_m: 320.378
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 259.203, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 6, at_m: 144.381, length_m: 11.38}
      - {name: switch 13, at_m: 168.341, length_m: 11.38}
      - {name: switch 21, at_m: 192.301, length_m: 11.38}
      - {name: fouling point, at_m: 234.539, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 127.504, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.988}
      - {length_m: 30.781, radius_m: 200}
      - {length_m: 1.375}
    snow_from_m: 149.641
    design_point_m: 320.745
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 259.57, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 6, at_m: 144.381, length_m: 11.38}
      - {name: switch 13, at_m: 168.341, length_m: 11.38}
      - {name: switch 21, at_m: 192.301, length_m: 11.38}
      - {name: fouling point, at_m: 234.855, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 60.785, gradient_permille: 7}
      - {length_m: 128.474, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.673, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 53.576, radius_m: 200}
      - {length_m: 2.498}
    snow_from_m: 149.641
    design_point_m: 321.715
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 260.54, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 6, at_m: 144.381, length_m: 11.38}
      - {name: switch 13, at_m: 168.341, length_m: 11.38}
      - {name: fouling point, at_m: 204.175, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 156.336, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.395, radius_m: 200}
      - {length_m: 3}
      - {length_m: 29.913, radius_m: 200}
      - {length_m: 14.668}
    snow_from_m: 150.336
    design_point_m: 350.272
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 289.097, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 7, at_m: 145.076, length_m: 11.38}
      - {name: switch 14, at_m: 169.036, length_m: 11.38}
      - {name: switch 22, at_m: 192.996, length_m: 11.38}
      - {name: fouling point, at_m: 236.602, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 156.965, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.561}
      - {length_m: 38.54, radius_m: 200}
      - {length_m: 9.504}
    snow_from_m: 150.336
    design_point_m: 350.901
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 289.726, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 7, at_m: 145.076, length_m: 11.38}
      - {name: switch 14, at_m: 169.036, length_m: 11.38}
      - {name: switch 22, at_m: 192.996, length_m: 11.38}
      - {name: fouling point, at_m: 247.671, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 157.859, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.985}
      - {length_m: 38.539, radius_m: 200}
      - {length_m: 2.975}
    snow_from_m: 150.336
    design_point_m: 351.795
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 290.62, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 7, at_m: 145.076, length_m: 11.38}
      - {name: switch 14, at_m: 169.036, length_m: 11.38}
      - {name: switch 23, at_m: 192.996, length_m: 11.38}
      - {name: fouling point, at_m: 248.458, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 159.161, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.24}
      - {length_m: 71.561, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 150.336
    design_point_m: 353.097
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 291.922, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 7, at_m: 145.076, length_m: 11.38}
      - {name: switch 14, at_m: 169.036, length_m: 11.38}
      - {name: switch 23, at_m: 192.996, length_m: 11.38}
      - {name: fouling point, at_m: 234.532, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 160.862, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.422}
      - {length_m: 67.617, radius_m: 200}
      - {length_m: 3.423}
    snow_from_m: 150.336
    design_point_m: 354.798
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 293.623, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 7, at_m: 145.076, length_m: 11.38}
      - {name: switch 15, at_m: 169.036, length_m: 11.38}
      - {name: fouling point, at_m: 211.897, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 23.86}
      - {length_m: 29.384, gradient_permille: 12}
      - {length_m: 61.48, gradient_permille: 7}
      - {length_m: 162.821, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 30.684}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.368, radius_m: 200}
      - {length_m: 26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 100.638, radius_m: 200}
      - {length_m: 1.783}
    snow_from_m: 150.336
    design_point_m: 356.757
    beam_retarders:
      - {name: first, at_m: 61.256, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 295.582, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 11.492}
      - {name: first retarder 2, at_m: 70.964, length_m: 11.492}
      - {name: switch 3, at_m: 94.168, length_m: 11.38}
      - {name: switch 7, at_m: 145.076, length_m: 11.38}
      - {name: switch 15, at_m: 169.036, length_m: 11.38}
      - {name: fouling point, at_m: 213.623, length_m: 0}
