# From `humpyard design hump-brief` with growth_per_year=0, bundles=null,
# sorting_tracks=24, wagons_per_day=2800, height_m=2.7.
# The second position is then taken out, which leaves the plan and the switches as in `medium`.
# It is one descent of a combined hump, and is not meant to pass `check` alone.
format: 1
name: Low descent of a combined medium hump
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
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 164.1, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 95.779, radius_m: 200}
      - {length_m: 1.571}
    snow_from_m: 176.707
    design_point_m: 384.307
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 316.882, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 4, at_m: 171.447, length_m: 11.38}
      - {name: switch 8, at_m: 195.407, length_m: 11.38}
      - {name: fouling point, at_m: 240.033, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 162.263, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.288}
      - {length_m: 62.757, radius_m: 200}
      - {length_m: 3.468}
    snow_from_m: 176.707
    design_point_m: 382.47
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 315.045, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 4, at_m: 171.447, length_m: 11.38}
      - {name: switch 8, at_m: 195.407, length_m: 11.38}
      - {name: fouling point, at_m: 238.381, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 160.701, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.289}
      - {length_m: 66.702, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 176.707
    design_point_m: 380.908
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 313.483, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 4, at_m: 171.447, length_m: 11.38}
      - {name: switch 9, at_m: 195.407, length_m: 11.38}
      - {name: switch 16, at_m: 219.367, length_m: 11.38}
      - {name: fouling point, at_m: 277.189, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 159.614, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.825, radius_m: 200}
      - {length_m: 3}
      - {length_m: 45.505, radius_m: 200}
      - {length_m: 8.574}
    snow_from_m: 176.707
    design_point_m: 379.821
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 312.396, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 4, at_m: 171.447, length_m: 11.38}
      - {name: switch 9, at_m: 195.407, length_m: 11.38}
      - {name: switch 16, at_m: 219.367, length_m: 11.38}
      - {name: fouling point, at_m: 276.143, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 158.74, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.405}
      - {length_m: 33.68, radius_m: 200}
      - {length_m: 10.945}
    snow_from_m: 176.707
    design_point_m: 378.947
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 311.522, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 4, at_m: 171.447, length_m: 11.38}
      - {name: switch 9, at_m: 195.407, length_m: 11.38}
      - {name: switch 17, at_m: 219.367, length_m: 11.38}
      - {name: fouling point, at_m: 263.401, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 158.235, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.154, radius_m: 200}
      - {length_m: 3}
      - {length_m: 23.813, radius_m: 200}
      - {length_m: 17.558}
    snow_from_m: 176.707
    design_point_m: 378.442
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 311.017, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 4, at_m: 171.447, length_m: 11.38}
      - {name: switch 9, at_m: 195.407, length_m: 11.38}
      - {name: switch 17, at_m: 219.367, length_m: 11.38}
      - {name: fouling point, at_m: 263.02, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 137.206, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 56.178, radius_m: 200}
      - {length_m: 2.278}
    snow_from_m: 170.128
    design_point_m: 350.834
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 283.409, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 5, at_m: 164.868, length_m: 11.38}
      - {name: switch 10, at_m: 188.828, length_m: 11.38}
      - {name: fouling point, at_m: 238.121, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 136.233, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.665, radius_m: 200}
      - {length_m: 3}
      - {length_m: 40.822, radius_m: 200}
      - {length_m: 7.996}
    snow_from_m: 170.128
    design_point_m: 349.861
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 282.436, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 5, at_m: 164.868, length_m: 11.38}
      - {name: switch 10, at_m: 188.828, length_m: 11.38}
      - {name: fouling point, at_m: 237.264, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 135.682, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.182}
      - {length_m: 33.384, radius_m: 200}
      - {length_m: 4.406}
    snow_from_m: 170.128
    design_point_m: 349.31
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 281.885, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 5, at_m: 164.868, length_m: 11.38}
      - {name: switch 11, at_m: 188.828, length_m: 11.38}
      - {name: switch 18, at_m: 212.788, length_m: 11.38}
      - {name: fouling point, at_m: 254.353, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 135.287, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.303, radius_m: 200}
      - {length_m: 3}
      - {length_m: 7.665, radius_m: 200}
      - {length_m: 26.609}
    snow_from_m: 170.128
    design_point_m: 348.915
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 281.49, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 5, at_m: 164.868, length_m: 11.38}
      - {name: switch 11, at_m: 188.828, length_m: 11.38}
      - {name: switch 18, at_m: 212.788, length_m: 11.38}
      - {name: fouling point, at_m: 254.008, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 135.295, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.662, radius_m: 200}
      - {length_m: 3}
      - {length_m: 12.299, radius_m: 200}
      - {length_m: 16.624}
    snow_from_m: 170.128
    design_point_m: 348.923
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 281.498, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 5, at_m: 164.868, length_m: 11.38}
      - {name: switch 11, at_m: 188.828, length_m: 11.38}
      - {name: switch 19, at_m: 212.788, length_m: 11.38}
      - {name: fouling point, at_m: 256.243, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 135.71, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.341}
      - {length_m: 32.659, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 170.128
    design_point_m: 349.338
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 281.913, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: switch 5, at_m: 164.868, length_m: 11.38}
      - {name: switch 11, at_m: 188.828, length_m: 11.38}
      - {name: switch 19, at_m: 212.788, length_m: 11.38}
      - {name: fouling point, at_m: 256.6, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 135.71, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.341}
      - {length_m: 32.659, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 170.128
    design_point_m: 349.338
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 281.913, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 6, at_m: 164.868, length_m: 11.38}
      - {name: switch 12, at_m: 188.828, length_m: 11.38}
      - {name: switch 20, at_m: 212.788, length_m: 11.38}
      - {name: fouling point, at_m: 256.6, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 135.295, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.662, radius_m: 200}
      - {length_m: 3}
      - {length_m: 12.299, radius_m: 200}
      - {length_m: 16.624}
    snow_from_m: 170.128
    design_point_m: 348.923
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 281.498, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 6, at_m: 164.868, length_m: 11.38}
      - {name: switch 12, at_m: 188.828, length_m: 11.38}
      - {name: switch 20, at_m: 212.788, length_m: 11.38}
      - {name: fouling point, at_m: 256.243, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 135.287, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.303, radius_m: 200}
      - {length_m: 3}
      - {length_m: 7.665, radius_m: 200}
      - {length_m: 26.609}
    snow_from_m: 170.128
    design_point_m: 348.915
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 281.49, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 6, at_m: 164.868, length_m: 11.38}
      - {name: switch 12, at_m: 188.828, length_m: 11.38}
      - {name: switch 21, at_m: 212.788, length_m: 11.38}
      - {name: fouling point, at_m: 254.008, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 135.682, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.182}
      - {length_m: 33.384, radius_m: 200}
      - {length_m: 4.406}
    snow_from_m: 170.128
    design_point_m: 349.31
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 281.885, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 6, at_m: 164.868, length_m: 11.38}
      - {name: switch 12, at_m: 188.828, length_m: 11.38}
      - {name: switch 21, at_m: 212.788, length_m: 11.38}
      - {name: fouling point, at_m: 254.353, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 136.233, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.665, radius_m: 200}
      - {length_m: 3}
      - {length_m: 40.822, radius_m: 200}
      - {length_m: 7.996}
    snow_from_m: 170.128
    design_point_m: 349.861
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 282.436, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 6, at_m: 164.868, length_m: 11.38}
      - {name: switch 13, at_m: 188.828, length_m: 11.38}
      - {name: fouling point, at_m: 237.264, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 82.362, gradient_permille: 7}
      - {length_m: 137.206, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.401, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 56.178, radius_m: 200}
      - {length_m: 2.278}
    snow_from_m: 170.128
    design_point_m: 350.834
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 283.409, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 6, at_m: 164.868, length_m: 11.38}
      - {name: switch 13, at_m: 188.828, length_m: 11.38}
      - {name: fouling point, at_m: 238.121, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 158.235, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.154, radius_m: 200}
      - {length_m: 3}
      - {length_m: 23.813, radius_m: 200}
      - {length_m: 17.558}
    snow_from_m: 176.707
    design_point_m: 378.442
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 311.017, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 7, at_m: 171.447, length_m: 11.38}
      - {name: switch 14, at_m: 195.407, length_m: 11.38}
      - {name: switch 22, at_m: 219.367, length_m: 11.38}
      - {name: fouling point, at_m: 263.02, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 158.74, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.405}
      - {length_m: 33.68, radius_m: 200}
      - {length_m: 10.945}
    snow_from_m: 176.707
    design_point_m: 378.947
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 311.522, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 7, at_m: 171.447, length_m: 11.38}
      - {name: switch 14, at_m: 195.407, length_m: 11.38}
      - {name: switch 22, at_m: 219.367, length_m: 11.38}
      - {name: fouling point, at_m: 263.401, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 159.614, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.825, radius_m: 200}
      - {length_m: 3}
      - {length_m: 45.505, radius_m: 200}
      - {length_m: 8.574}
    snow_from_m: 176.707
    design_point_m: 379.821
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 312.396, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 7, at_m: 171.447, length_m: 11.38}
      - {name: switch 14, at_m: 195.407, length_m: 11.38}
      - {name: switch 23, at_m: 219.367, length_m: 11.38}
      - {name: fouling point, at_m: 276.143, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 160.701, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.289}
      - {length_m: 66.702, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 176.707
    design_point_m: 380.908
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 313.483, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 7, at_m: 171.447, length_m: 11.38}
      - {name: switch 14, at_m: 195.407, length_m: 11.38}
      - {name: switch 23, at_m: 219.367, length_m: 11.38}
      - {name: fouling point, at_m: 277.189, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 162.263, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.288}
      - {length_m: 62.757, radius_m: 200}
      - {length_m: 3.468}
    snow_from_m: 176.707
    design_point_m: 382.47
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 315.045, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 7, at_m: 171.447, length_m: 11.38}
      - {name: switch 15, at_m: 195.407, length_m: 11.38}
      - {name: fouling point, at_m: 238.381, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 38.15}
      - {length_m: 11.24, gradient_permille: 13.17}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.941, gradient_permille: 7}
      - {length_m: 164.1, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.98, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 95.779, radius_m: 200}
      - {length_m: 1.571}
    snow_from_m: 176.707
    design_point_m: 384.307
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 316.882, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: switch 7, at_m: 171.447, length_m: 11.38}
      - {name: switch 15, at_m: 195.407, length_m: 11.38}
      - {name: fouling point, at_m: 240.033, length_m: 0}
