# The hump `medium` of versions up to 0.2.0, for the studies that were begun with it.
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
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 161.811, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 82.061, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 181.286
    design_point_m: 386.597
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 319.172, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 4, at_m: 176.026, length_m: 11.38}
      - {name: switch 8, at_m: 199.986, length_m: 11.38}
      - {name: fouling point, at_m: 252.444, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 160.227, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.694, radius_m: 200}
      - {length_m: 3}
      - {length_m: 67.735, radius_m: 200}
      - {length_m: 4.048}
    snow_from_m: 181.286
    design_point_m: 385.013
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 317.588, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 4, at_m: 176.026, length_m: 11.38}
      - {name: switch 8, at_m: 199.986, length_m: 11.38}
      - {name: fouling point, at_m: 251.011, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 158.856, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.762}
      - {length_m: 59.268, radius_m: 200}
      - {length_m: 1.116}
    snow_from_m: 181.286
    design_point_m: 383.642
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 316.217, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 4, at_m: 176.026, length_m: 11.38}
      - {name: switch 9, at_m: 199.986, length_m: 11.38}
      - {name: switch 16, at_m: 223.946, length_m: 11.38}
      - {name: fouling point, at_m: 276.711, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 157.858, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.036, radius_m: 200}
      - {length_m: 3}
      - {length_m: 41.283, radius_m: 200}
      - {length_m: 7.829}
    snow_from_m: 181.286
    design_point_m: 382.644
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 315.219, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 4, at_m: 176.026, length_m: 11.38}
      - {name: switch 9, at_m: 199.986, length_m: 11.38}
      - {name: switch 16, at_m: 223.946, length_m: 11.38}
      - {name: fouling point, at_m: 275.799, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 157.199, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.648, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.894, radius_m: 200}
      - {length_m: 13.947}
    snow_from_m: 181.286
    design_point_m: 381.985
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 314.56, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 4, at_m: 176.026, length_m: 11.38}
      - {name: switch 9, at_m: 199.986, length_m: 11.38}
      - {name: switch 17, at_m: 223.946, length_m: 11.38}
      - {name: fouling point, at_m: 265.835, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 156.78, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.956, radius_m: 200}
      - {length_m: 3}
      - {length_m: 21.18, radius_m: 200}
      - {length_m: 13.934}
    snow_from_m: 181.286
    design_point_m: 381.566
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 314.141, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 4, at_m: 176.026, length_m: 11.38}
      - {name: switch 9, at_m: 199.986, length_m: 11.38}
      - {name: switch 17, at_m: 223.946, length_m: 11.38}
      - {name: fouling point, at_m: 261.147, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 137.021, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 44.626, radius_m: 200}
      - {length_m: 13.645}
    snow_from_m: 191.983
    design_point_m: 372.504
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 305.079, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 5, at_m: 186.723, length_m: 11.38}
      - {name: switch 10, at_m: 210.683, length_m: 11.38}
      - {name: fouling point, at_m: 249.431, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 136.331, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.986, radius_m: 200}
      - {length_m: 3}
      - {length_m: 4.872, radius_m: 200}
      - {length_m: 4.763}
    snow_from_m: 191.983
    design_point_m: 371.814
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.389, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 5, at_m: 186.723, length_m: 11.38}
      - {name: switch 10, at_m: 210.683, length_m: 11.38}
      - {name: switch 18, at_m: 234.643, length_m: 11.38}
      - {name: fouling point, at_m: 271.985, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 136.193, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.845, radius_m: 200}
      - {length_m: 3}
      - {length_m: 17.751, radius_m: 200}
      - {length_m: 11.887}
    snow_from_m: 191.983
    design_point_m: 371.676
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.251, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 5, at_m: 186.723, length_m: 11.38}
      - {name: switch 10, at_m: 210.683, length_m: 11.38}
      - {name: switch 18, at_m: 234.643, length_m: 11.38}
      - {name: fouling point, at_m: 271.825, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 136.146, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.854, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.279, radius_m: 200}
      - {length_m: 9.316}
    snow_from_m: 191.983
    design_point_m: 371.629
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.204, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 5, at_m: 186.723, length_m: 11.38}
      - {name: switch 11, at_m: 220.67, length_m: 11.38}
      - {name: switch 19, at_m: 244.63, length_m: 11.38}
      - {name: fouling point, at_m: 280.835, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 136.333, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.64}
      - {length_m: 27.597, radius_m: 200}
      - {length_m: 4.399}
    snow_from_m: 191.983
    design_point_m: 371.816
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.391, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 5, at_m: 186.723, length_m: 11.38}
      - {name: switch 11, at_m: 220.67, length_m: 11.38}
      - {name: switch 19, at_m: 244.63, length_m: 11.38}
      - {name: fouling point, at_m: 281.007, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 137.055, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.211}
      - {length_m: 44.107, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 191.983
    design_point_m: 372.538
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 305.113, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 2, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 5, at_m: 186.723, length_m: 11.38}
      - {name: switch 11, at_m: 220.67, length_m: 11.38}
      - {name: fouling point, at_m: 259.028, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 137.055, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.211}
      - {length_m: 44.107, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 191.983
    design_point_m: 372.538
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 305.113, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 6, at_m: 186.723, length_m: 11.38}
      - {name: switch 12, at_m: 220.67, length_m: 11.38}
      - {name: fouling point, at_m: 259.028, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 136.333, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.64}
      - {length_m: 27.597, radius_m: 200}
      - {length_m: 4.399}
    snow_from_m: 191.983
    design_point_m: 371.816
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.391, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 6, at_m: 186.723, length_m: 11.38}
      - {name: switch 12, at_m: 220.67, length_m: 11.38}
      - {name: switch 20, at_m: 244.63, length_m: 11.38}
      - {name: fouling point, at_m: 281.007, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 136.146, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.407, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.854, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.279, radius_m: 200}
      - {length_m: 9.316}
    snow_from_m: 191.983
    design_point_m: 371.629
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.204, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 6, at_m: 186.723, length_m: 11.38}
      - {name: switch 12, at_m: 220.67, length_m: 11.38}
      - {name: switch 20, at_m: 244.63, length_m: 11.38}
      - {name: fouling point, at_m: 280.835, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 136.193, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.845, radius_m: 200}
      - {length_m: 3}
      - {length_m: 17.751, radius_m: 200}
      - {length_m: 11.887}
    snow_from_m: 191.983
    design_point_m: 371.676
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.251, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 6, at_m: 186.723, length_m: 11.38}
      - {name: switch 13, at_m: 210.683, length_m: 11.38}
      - {name: switch 21, at_m: 234.643, length_m: 11.38}
      - {name: fouling point, at_m: 271.825, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 136.331, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.986, radius_m: 200}
      - {length_m: 3}
      - {length_m: 4.872, radius_m: 200}
      - {length_m: 4.763}
    snow_from_m: 191.983
    design_point_m: 371.814
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.389, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 6, at_m: 186.723, length_m: 11.38}
      - {name: switch 13, at_m: 210.683, length_m: 11.38}
      - {name: switch 21, at_m: 234.643, length_m: 11.38}
      - {name: fouling point, at_m: 271.985, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 99.045, gradient_permille: 7}
      - {length_m: 137.021, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 26.095, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 44.626, radius_m: 200}
      - {length_m: 13.645}
    snow_from_m: 191.983
    design_point_m: 372.504
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 159.021, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 305.079, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 158.517, length_m: 13.483}
      - {name: second retarder 2, at_m: 172, length_m: 13.483}
      - {name: switch 6, at_m: 186.723, length_m: 11.38}
      - {name: switch 13, at_m: 210.683, length_m: 11.38}
      - {name: fouling point, at_m: 249.431, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 156.78, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.956, radius_m: 200}
      - {length_m: 3}
      - {length_m: 21.18, radius_m: 200}
      - {length_m: 13.934}
    snow_from_m: 181.286
    design_point_m: 381.566
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 314.141, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 7, at_m: 176.026, length_m: 11.38}
      - {name: switch 14, at_m: 199.986, length_m: 11.38}
      - {name: switch 22, at_m: 223.946, length_m: 11.38}
      - {name: fouling point, at_m: 261.147, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 157.199, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.648, radius_m: 200}
      - {length_m: 3}
      - {length_m: 37.894, radius_m: 200}
      - {length_m: 13.947}
    snow_from_m: 181.286
    design_point_m: 381.985
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 314.56, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 7, at_m: 176.026, length_m: 11.38}
      - {name: switch 14, at_m: 199.986, length_m: 11.38}
      - {name: switch 22, at_m: 223.946, length_m: 11.38}
      - {name: fouling point, at_m: 265.835, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 157.858, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.036, radius_m: 200}
      - {length_m: 3}
      - {length_m: 41.283, radius_m: 200}
      - {length_m: 7.829}
    snow_from_m: 181.286
    design_point_m: 382.644
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 315.219, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 7, at_m: 176.026, length_m: 11.38}
      - {name: switch 14, at_m: 199.986, length_m: 11.38}
      - {name: switch 23, at_m: 223.946, length_m: 11.38}
      - {name: fouling point, at_m: 275.799, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 158.856, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.762}
      - {length_m: 59.268, radius_m: 200}
      - {length_m: 1.116}
    snow_from_m: 181.286
    design_point_m: 383.642
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 316.217, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 7, at_m: 176.026, length_m: 11.38}
      - {name: switch 14, at_m: 199.986, length_m: 11.38}
      - {name: switch 23, at_m: 223.946, length_m: 11.38}
      - {name: fouling point, at_m: 276.711, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 160.227, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.694, radius_m: 200}
      - {length_m: 3}
      - {length_m: 67.735, radius_m: 200}
      - {length_m: 4.048}
    snow_from_m: 181.286
    design_point_m: 385.013
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 317.588, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 7, at_m: 176.026, length_m: 11.38}
      - {name: switch 15, at_m: 199.986, length_m: 11.38}
      - {name: fouling point, at_m: 251.011, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 16.412, gradient_permille: 27.97}
      - {length_m: 33.366, gradient_permille: 12}
      - {length_m: 88.348, gradient_permille: 7}
      - {length_m: 161.811, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 34.666}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.398, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 82.061, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 181.286
    design_point_m: 386.597
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 148.324, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 319.172, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: switch 3, at_m: 108.622, length_m: 11.38}
      - {name: second retarder 1, at_m: 147.82, length_m: 13.483}
      - {name: second retarder 2, at_m: 161.303, length_m: 13.483}
      - {name: switch 7, at_m: 176.026, length_m: 11.38}
      - {name: switch 15, at_m: 199.986, length_m: 11.38}
      - {name: fouling point, at_m: 252.444, length_m: 0}
