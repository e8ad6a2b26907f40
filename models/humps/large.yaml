# From `humpyard design hump-brief` with growth_per_year=0, bundles=null,
# sorting_tracks=36, wagons_per_day=4500.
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
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 186.862, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 119.112, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 207.49
    design_point_m: 437.852
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 370.427, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 8, at_m: 202.23, length_m: 11.38}
      - {name: switch 16, at_m: 226.19, length_m: 11.38}
      - {name: fouling point, at_m: 270.975, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 184.436, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.73}
      - {length_m: 86.091, radius_m: 200}
      - {length_m: 1.865}
    snow_from_m: 207.49
    design_point_m: 435.426
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 368.001, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 8, at_m: 202.23, length_m: 11.38}
      - {name: switch 16, at_m: 226.19, length_m: 11.38}
      - {name: fouling point, at_m: 284.832, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 182.413, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.635}
      - {length_m: 86.09, radius_m: 200}
      - {length_m: 3.938}
    snow_from_m: 207.49
    design_point_m: 433.403
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 365.978, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 8, at_m: 202.23, length_m: 11.38}
      - {name: switch 17, at_m: 226.19, length_m: 11.38}
      - {name: fouling point, at_m: 282.99, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 180.43, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.136}
      - {length_m: 69.579, radius_m: 200}
      - {length_m: 2.005}
    snow_from_m: 207.49
    design_point_m: 431.42
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 363.995, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 8, at_m: 202.23, length_m: 11.38}
      - {name: switch 17, at_m: 226.19, length_m: 11.38}
      - {name: switch 28, at_m: 250.15, length_m: 11.38}
      - {name: fouling point, at_m: 295.01, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 179.081, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.98, radius_m: 200}
      - {length_m: 3}
      - {length_m: 58.538, radius_m: 200}
      - {length_m: 4.853}
    snow_from_m: 207.49
    design_point_m: 430.071
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 362.646, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 8, at_m: 202.23, length_m: 11.38}
      - {name: switch 17, at_m: 226.19, length_m: 11.38}
      - {name: switch 28, at_m: 250.15, length_m: 11.38}
      - {name: fouling point, at_m: 293.857, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 160.082, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30}
      - {length_m: 81.839, radius_m: 200}
      - {length_m: 5.453}
    snow_from_m: 219.75
    design_point_m: 423.332
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 355.907, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 9, at_m: 214.49, length_m: 11.38}
      - {name: fouling point, at_m: 253.243, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 158.145, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.672}
      - {length_m: 65.329, radius_m: 200}
      - {length_m: 2.394}
    snow_from_m: 219.75
    design_point_m: 421.395
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 353.97, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 9, at_m: 214.49, length_m: 11.38}
      - {name: switch 18, at_m: 238.45, length_m: 11.38}
      - {name: fouling point, at_m: 277.037, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 156.769, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.241}
      - {length_m: 48.818, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 219.75
    design_point_m: 420.019
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 352.594, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 9, at_m: 214.49, length_m: 11.38}
      - {name: switch 18, at_m: 238.45, length_m: 11.38}
      - {name: switch 29, at_m: 262.41, length_m: 11.38}
      - {name: fouling point, at_m: 300.821, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 155.917, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.677}
      - {length_m: 32.307, radius_m: 200}
      - {length_m: 3.263}
    snow_from_m: 219.75
    design_point_m: 419.167
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 351.742, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 9, at_m: 214.49, length_m: 11.38}
      - {name: switch 18, at_m: 238.45, length_m: 11.38}
      - {name: switch 29, at_m: 262.41, length_m: 11.38}
      - {name: switch 34, at_m: 286.37, length_m: 11.38}
      - {name: fouling point, at_m: 325.36, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 155.566, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 1.238, radius_m: 200}
      - {length_m: 3}
      - {length_m: 1.954, radius_m: 200}
      - {length_m: 34.704}
    snow_from_m: 219.75
    design_point_m: 418.816
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 351.391, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 9, at_m: 214.49, length_m: 11.38}
      - {name: switch 18, at_m: 238.45, length_m: 11.38}
      - {name: switch 29, at_m: 262.41, length_m: 11.38}
      - {name: switch 34, at_m: 286.37, length_m: 11.38}
      - {name: fouling point, at_m: 325.058, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 75.015, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 122.311, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.415, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 65.437, radius_m: 200}
      - {length_m: 2.084}
    snow_from_m: 209.63
    design_point_m: 375.441
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 163.185, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 308.016, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 162.681, length_m: 13.483}
      - {name: second retarder 2, at_m: 176.164, length_m: 13.483}
      - {name: second retarder 3, at_m: 189.647, length_m: 13.483}
      - {name: switch 10, at_m: 204.37, length_m: 11.38}
      - {name: fouling point, at_m: 240.332, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 75.015, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 121.022, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.415, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.629}
      - {length_m: 42.643, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 209.63
    design_point_m: 374.152
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 163.185, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 306.727, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 162.681, length_m: 13.483}
      - {name: second retarder 2, at_m: 176.164, length_m: 13.483}
      - {name: second retarder 3, at_m: 189.647, length_m: 13.483}
      - {name: switch 10, at_m: 204.37, length_m: 11.38}
      - {name: switch 19, at_m: 228.33, length_m: 11.38}
      - {name: fouling point, at_m: 264.092, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 75.015, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 120.363, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.415, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.599}
      - {length_m: 19.848, radius_m: 200}
      - {length_m: 1.206}
    snow_from_m: 209.63
    design_point_m: 373.493
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 163.185, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 306.068, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 162.681, length_m: 13.483}
      - {name: second retarder 2, at_m: 176.164, length_m: 13.483}
      - {name: second retarder 3, at_m: 189.647, length_m: 13.483}
      - {name: switch 10, at_m: 204.37, length_m: 11.38}
      - {name: switch 19, at_m: 228.33, length_m: 11.38}
      - {name: switch 30, at_m: 252.29, length_m: 11.38}
      - {name: fouling point, at_m: 288.181, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 75.015, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 120.324, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.415, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.157, radius_m: 200}
      - {length_m: 3}
      - {length_m: 19.33, radius_m: 200}
      - {length_m: 1.127}
    snow_from_m: 209.63
    design_point_m: 373.454
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 163.185, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 306.029, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 162.681, length_m: 13.483}
      - {name: second retarder 2, at_m: 176.164, length_m: 13.483}
      - {name: second retarder 3, at_m: 189.647, length_m: 13.483}
      - {name: switch 10, at_m: 204.37, length_m: 11.38}
      - {name: switch 19, at_m: 228.33, length_m: 11.38}
      - {name: switch 30, at_m: 252.29, length_m: 11.38}
      - {name: fouling point, at_m: 288.142, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 73.811, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 115.472, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.211, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 47.722, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 208.426
    design_point_m: 367.398
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.981, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 299.973, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.477, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.96, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.443, length_m: 13.483}
      - {name: switch 11, at_m: 203.166, length_m: 11.38}
      - {name: switch 20, at_m: 227.126, length_m: 11.38}
      - {name: fouling point, at_m: 271.239, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 73.811, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 114.82, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.211, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.065}
      - {length_m: 14.7, radius_m: 200}
      - {length_m: 12.305}
    snow_from_m: 208.426
    design_point_m: 366.746
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.981, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 299.321, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.477, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.96, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.443, length_m: 13.483}
      - {name: switch 11, at_m: 203.166, length_m: 11.38}
      - {name: switch 20, at_m: 227.126, length_m: 11.38}
      - {name: fouling point, at_m: 270.647, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 73.811, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 114.48, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.211, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.556}
      - {length_m: 14.7, radius_m: 200}
      - {length_m: 30.474}
    snow_from_m: 208.426
    design_point_m: 366.406
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.981, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 298.981, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.477, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.96, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.443, length_m: 13.483}
      - {name: switch 11, at_m: 203.166, length_m: 11.38}
      - {name: switch 21, at_m: 227.126, length_m: 11.38}
      - {name: fouling point, at_m: 267.787, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 73.811, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 114.592, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.211, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.778}
      - {length_m: 18.321, radius_m: 200}
      - {length_m: 7.743}
    snow_from_m: 208.426
    design_point_m: 366.518
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.981, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 299.093, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.477, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.96, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.443, length_m: 13.483}
      - {name: switch 11, at_m: 203.166, length_m: 11.38}
      - {name: switch 21, at_m: 227.126, length_m: 11.38}
      - {name: fouling point, at_m: 267.847, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 73.811, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 114.592, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.211, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.778}
      - {length_m: 18.321, radius_m: 200}
      - {length_m: 7.743}
    snow_from_m: 208.426
    design_point_m: 366.518
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.981, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 299.093, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.477, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.96, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.443, length_m: 13.483}
      - {name: switch 12, at_m: 203.166, length_m: 11.38}
      - {name: switch 22, at_m: 227.126, length_m: 11.38}
      - {name: fouling point, at_m: 267.847, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 73.811, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 114.48, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.211, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.556}
      - {length_m: 14.7, radius_m: 200}
      - {length_m: 30.474}
    snow_from_m: 208.426
    design_point_m: 366.406
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.981, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 298.981, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.477, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.96, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.443, length_m: 13.483}
      - {name: switch 12, at_m: 203.166, length_m: 11.38}
      - {name: switch 22, at_m: 227.126, length_m: 11.38}
      - {name: fouling point, at_m: 267.787, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 73.811, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 114.82, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.211, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.065}
      - {length_m: 14.7, radius_m: 200}
      - {length_m: 12.305}
    snow_from_m: 208.426
    design_point_m: 366.746
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.981, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 299.321, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.477, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.96, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.443, length_m: 13.483}
      - {name: switch 12, at_m: 203.166, length_m: 11.38}
      - {name: switch 23, at_m: 227.126, length_m: 11.38}
      - {name: fouling point, at_m: 270.647, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 73.811, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 115.472, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.211, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 47.722, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 208.426
    design_point_m: 367.398
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.981, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 299.973, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.477, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.96, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.443, length_m: 13.483}
      - {name: switch 12, at_m: 203.166, length_m: 11.38}
      - {name: switch 23, at_m: 227.126, length_m: 11.38}
      - {name: fouling point, at_m: 271.239, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 75.015, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 120.324, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.415, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.157, radius_m: 200}
      - {length_m: 3}
      - {length_m: 19.33, radius_m: 200}
      - {length_m: 1.127}
    snow_from_m: 209.63
    design_point_m: 373.454
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 163.185, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 306.029, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 162.681, length_m: 13.483}
      - {name: second retarder 2, at_m: 176.164, length_m: 13.483}
      - {name: second retarder 3, at_m: 189.647, length_m: 13.483}
      - {name: switch 13, at_m: 204.37, length_m: 11.38}
      - {name: switch 24, at_m: 228.33, length_m: 11.38}
      - {name: switch 31, at_m: 252.29, length_m: 11.38}
      - {name: fouling point, at_m: 288.142, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 75.015, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 120.363, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.415, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.599}
      - {length_m: 19.848, radius_m: 200}
      - {length_m: 1.206}
    snow_from_m: 209.63
    design_point_m: 373.493
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 163.185, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 306.068, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 162.681, length_m: 13.483}
      - {name: second retarder 2, at_m: 176.164, length_m: 13.483}
      - {name: second retarder 3, at_m: 189.647, length_m: 13.483}
      - {name: switch 13, at_m: 204.37, length_m: 11.38}
      - {name: switch 24, at_m: 228.33, length_m: 11.38}
      - {name: switch 31, at_m: 252.29, length_m: 11.38}
      - {name: fouling point, at_m: 288.181, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 75.015, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 121.022, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.415, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.629}
      - {length_m: 42.643, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 209.63
    design_point_m: 374.152
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 163.185, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 306.727, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 162.681, length_m: 13.483}
      - {name: second retarder 2, at_m: 176.164, length_m: 13.483}
      - {name: second retarder 3, at_m: 189.647, length_m: 13.483}
      - {name: switch 13, at_m: 204.37, length_m: 11.38}
      - {name: switch 24, at_m: 228.33, length_m: 11.38}
      - {name: fouling point, at_m: 264.092, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 75.015, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 122.311, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.415, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 65.437, radius_m: 200}
      - {length_m: 2.084}
    snow_from_m: 209.63
    design_point_m: 375.441
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 163.185, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 308.016, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 162.681, length_m: 13.483}
      - {name: second retarder 2, at_m: 176.164, length_m: 13.483}
      - {name: second retarder 3, at_m: 189.647, length_m: 13.483}
      - {name: switch 13, at_m: 204.37, length_m: 11.38}
      - {name: fouling point, at_m: 240.332, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 155.566, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 1.238, radius_m: 200}
      - {length_m: 3}
      - {length_m: 1.954, radius_m: 200}
      - {length_m: 34.704}
    snow_from_m: 219.75
    design_point_m: 418.816
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 351.391, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 14, at_m: 214.49, length_m: 11.38}
      - {name: switch 25, at_m: 238.45, length_m: 11.38}
      - {name: switch 32, at_m: 262.41, length_m: 11.38}
      - {name: switch 35, at_m: 286.37, length_m: 11.38}
      - {name: fouling point, at_m: 325.058, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 155.917, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.677}
      - {length_m: 32.307, radius_m: 200}
      - {length_m: 3.263}
    snow_from_m: 219.75
    design_point_m: 419.167
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 351.742, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 14, at_m: 214.49, length_m: 11.38}
      - {name: switch 25, at_m: 238.45, length_m: 11.38}
      - {name: switch 32, at_m: 262.41, length_m: 11.38}
      - {name: switch 35, at_m: 286.37, length_m: 11.38}
      - {name: fouling point, at_m: 325.36, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 156.769, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.241}
      - {length_m: 48.818, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 219.75
    design_point_m: 420.019
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 352.594, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 14, at_m: 214.49, length_m: 11.38}
      - {name: switch 25, at_m: 238.45, length_m: 11.38}
      - {name: switch 32, at_m: 262.41, length_m: 11.38}
      - {name: fouling point, at_m: 300.821, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 158.145, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.672}
      - {length_m: 65.329, radius_m: 200}
      - {length_m: 2.394}
    snow_from_m: 219.75
    design_point_m: 421.395
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 353.97, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 14, at_m: 214.49, length_m: 11.38}
      - {name: switch 25, at_m: 238.45, length_m: 11.38}
      - {name: fouling point, at_m: 277.037, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 85.135, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 160.082, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 42.535, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30}
      - {length_m: 81.839, radius_m: 200}
      - {length_m: 5.453}
    snow_from_m: 219.75
    design_point_m: 423.332
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 173.305, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 355.907, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 172.801, length_m: 13.483}
      - {name: second retarder 2, at_m: 186.284, length_m: 13.483}
      - {name: second retarder 3, at_m: 199.767, length_m: 13.483}
      - {name: switch 14, at_m: 214.49, length_m: 11.38}
      - {name: fouling point, at_m: 253.243, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 179.081, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.98, radius_m: 200}
      - {length_m: 3}
      - {length_m: 58.538, radius_m: 200}
      - {length_m: 4.853}
    snow_from_m: 207.49
    design_point_m: 430.071
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 362.646, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 15, at_m: 202.23, length_m: 11.38}
      - {name: switch 26, at_m: 226.19, length_m: 11.38}
      - {name: switch 33, at_m: 250.15, length_m: 11.38}
      - {name: fouling point, at_m: 293.857, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 180.43, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.136}
      - {length_m: 69.579, radius_m: 200}
      - {length_m: 2.005}
    snow_from_m: 207.49
    design_point_m: 431.42
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 363.995, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 15, at_m: 202.23, length_m: 11.38}
      - {name: switch 26, at_m: 226.19, length_m: 11.38}
      - {name: switch 33, at_m: 250.15, length_m: 11.38}
      - {name: fouling point, at_m: 295.01, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 182.413, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.635}
      - {length_m: 86.09, radius_m: 200}
      - {length_m: 3.938}
    snow_from_m: 207.49
    design_point_m: 433.403
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 365.978, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 15, at_m: 202.23, length_m: 11.38}
      - {name: switch 26, at_m: 226.19, length_m: 11.38}
      - {name: fouling point, at_m: 282.99, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 184.436, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.73}
      - {length_m: 86.091, radius_m: 200}
      - {length_m: 1.865}
    snow_from_m: 207.49
    design_point_m: 435.426
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 368.001, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 15, at_m: 202.23, length_m: 11.38}
      - {name: switch 27, at_m: 226.19, length_m: 11.38}
      - {name: fouling point, at_m: 284.832, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 72.875, gradient_permille: 10.28}
      - {length_m: 46.849, gradient_permille: 7}
      - {length_m: 186.862, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 30.275, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 119.112, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 207.49
    design_point_m: 437.852
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 161.045, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 370.427, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 160.541, length_m: 13.483}
      - {name: second retarder 2, at_m: 174.024, length_m: 13.483}
      - {name: second retarder 3, at_m: 187.507, length_m: 13.483}
      - {name: switch 15, at_m: 202.23, length_m: 11.38}
      - {name: switch 27, at_m: 226.19, length_m: 11.38}
      - {name: fouling point, at_m: 270.975, length_m: 0}
