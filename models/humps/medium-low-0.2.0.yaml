# The hump `medium-low` of versions up to 0.2.0, for the studies that were begun with it.
format: 1
name: "Combined medium hump: low descent"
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
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 172.782, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 104.2, radius_m: 200}
      - {length_m: 1.932}
    snow_from_m: 151.405
    design_point_m: 367.787
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 300.362, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 4, at_m: 146.145, length_m: 11.38}
      - {name: switch 8, at_m: 170.105, length_m: 11.38}
      - {name: fouling point, at_m: 214.804, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 170.734, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.503}
      - {length_m: 71.179, radius_m: 200}
      - {length_m: 3.402}
    snow_from_m: 151.405
    design_point_m: 365.739
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 298.314, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 4, at_m: 146.145, length_m: 11.38}
      - {name: switch 8, at_m: 170.105, length_m: 11.38}
      - {name: fouling point, at_m: 212.97, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 168.931, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.198}
      - {length_m: 75.123, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 151.405
    design_point_m: 363.936
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 296.511, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 4, at_m: 146.145, length_m: 11.38}
      - {name: switch 9, at_m: 170.105, length_m: 11.38}
      - {name: switch 16, at_m: 194.065, length_m: 11.38}
      - {name: fouling point, at_m: 235.597, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 167.539, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.074}
      - {length_m: 42.102, radius_m: 200}
      - {length_m: 2.753}
    snow_from_m: 151.405
    design_point_m: 362.544
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 295.119, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 4, at_m: 146.145, length_m: 11.38}
      - {name: switch 9, at_m: 170.105, length_m: 11.38}
      - {name: switch 16, at_m: 194.065, length_m: 11.38}
      - {name: fouling point, at_m: 250.276, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 166.561, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.203}
      - {length_m: 42.102, radius_m: 200}
      - {length_m: 8.646}
    snow_from_m: 151.405
    design_point_m: 361.566
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 294.141, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 4, at_m: 146.145, length_m: 11.38}
      - {name: switch 9, at_m: 170.105, length_m: 11.38}
      - {name: switch 17, at_m: 194.065, length_m: 11.38}
      - {name: fouling point, at_m: 249.413, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 165.843, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.036, radius_m: 200}
      - {length_m: 3}
      - {length_m: 34.117, radius_m: 200}
      - {length_m: 13.08}
    snow_from_m: 151.405
    design_point_m: 360.848
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 293.423, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 4, at_m: 146.145, length_m: 11.38}
      - {name: switch 9, at_m: 170.105, length_m: 11.38}
      - {name: switch 17, at_m: 194.065, length_m: 11.38}
      - {name: fouling point, at_m: 237.618, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 145.143, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 41.536, radius_m: 200}
      - {length_m: 24.957}
    snow_from_m: 168.806
    design_point_m: 357.549
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 290.124, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 5, at_m: 163.546, length_m: 11.38}
      - {name: switch 10, at_m: 187.506, length_m: 11.38}
      - {name: fouling point, at_m: 234.153, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 144.514, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.051, radius_m: 200}
      - {length_m: 3}
      - {length_m: 24.566, radius_m: 200}
      - {length_m: 34.247}
    snow_from_m: 168.806
    design_point_m: 356.92
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 289.495, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 5, at_m: 163.546, length_m: 11.38}
      - {name: switch 10, at_m: 187.506, length_m: 11.38}
      - {name: fouling point, at_m: 233.608, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 144.308, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.194}
      - {length_m: 18.743, radius_m: 200}
      - {length_m: 29.761}
    snow_from_m: 168.806
    design_point_m: 356.714
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 289.289, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 5, at_m: 163.546, length_m: 11.38}
      - {name: switch 11, at_m: 187.506, length_m: 11.38}
      - {name: switch 18, at_m: 211.466, length_m: 11.38}
      - {name: fouling point, at_m: 247.588, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 144.33, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.539, radius_m: 200}
      - {length_m: 3}
      - {length_m: 21.818, radius_m: 200}
      - {length_m: 21.363}
    snow_from_m: 168.806
    design_point_m: 356.736
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 289.311, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 5, at_m: 163.546, length_m: 11.38}
      - {name: switch 11, at_m: 187.506, length_m: 11.38}
      - {name: switch 18, at_m: 211.466, length_m: 11.38}
      - {name: fouling point, at_m: 248.555, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 144.7, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.79, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.07, radius_m: 200}
      - {length_m: 11.23}
    snow_from_m: 168.806
    design_point_m: 357.106
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 289.681, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 5, at_m: 163.546, length_m: 11.38}
      - {name: switch 11, at_m: 187.506, length_m: 11.38}
      - {name: switch 19, at_m: 211.466, length_m: 11.38}
      - {name: fouling point, at_m: 259.462, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 145.418, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 1.754, radius_m: 200}
      - {length_m: 3}
      - {length_m: 49.054, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 168.806
    design_point_m: 357.824
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 290.399, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 2, at_m: 122.105, length_m: 11.38}
      - {name: switch 5, at_m: 163.546, length_m: 11.38}
      - {name: switch 11, at_m: 187.506, length_m: 11.38}
      - {name: switch 19, at_m: 211.466, length_m: 11.38}
      - {name: fouling point, at_m: 260.116, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 145.418, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 1.754, radius_m: 200}
      - {length_m: 3}
      - {length_m: 49.054, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 168.806
    design_point_m: 357.824
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 290.399, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 6, at_m: 163.546, length_m: 11.38}
      - {name: switch 12, at_m: 187.506, length_m: 11.38}
      - {name: switch 20, at_m: 211.466, length_m: 11.38}
      - {name: fouling point, at_m: 260.116, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 144.7, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.79, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.07, radius_m: 200}
      - {length_m: 11.23}
    snow_from_m: 168.806
    design_point_m: 357.106
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 289.681, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 6, at_m: 163.546, length_m: 11.38}
      - {name: switch 12, at_m: 187.506, length_m: 11.38}
      - {name: switch 20, at_m: 211.466, length_m: 11.38}
      - {name: fouling point, at_m: 259.462, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 144.33, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.539, radius_m: 200}
      - {length_m: 3}
      - {length_m: 21.818, radius_m: 200}
      - {length_m: 21.363}
    snow_from_m: 168.806
    design_point_m: 356.736
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 289.311, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 6, at_m: 163.546, length_m: 11.38}
      - {name: switch 12, at_m: 187.506, length_m: 11.38}
      - {name: switch 21, at_m: 211.466, length_m: 11.38}
      - {name: fouling point, at_m: 248.555, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 144.308, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.194}
      - {length_m: 18.743, radius_m: 200}
      - {length_m: 29.761}
    snow_from_m: 168.806
    design_point_m: 356.714
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 289.289, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 6, at_m: 163.546, length_m: 11.38}
      - {name: switch 12, at_m: 187.506, length_m: 11.38}
      - {name: switch 21, at_m: 211.466, length_m: 11.38}
      - {name: fouling point, at_m: 247.588, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 144.514, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.051, radius_m: 200}
      - {length_m: 3}
      - {length_m: 24.566, radius_m: 200}
      - {length_m: 34.247}
    snow_from_m: 168.806
    design_point_m: 356.92
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 289.495, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 6, at_m: 163.546, length_m: 11.38}
      - {name: switch 13, at_m: 187.506, length_m: 11.38}
      - {name: fouling point, at_m: 233.608, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 62.485, gradient_permille: 7}
      - {length_m: 145.143, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.901, radius_m: 200}
      - {length_m: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 41.536, radius_m: 200}
      - {length_m: 24.957}
    snow_from_m: 168.806
    design_point_m: 357.549
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 290.124, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 6, at_m: 163.546, length_m: 11.38}
      - {name: switch 13, at_m: 187.506, length_m: 11.38}
      - {name: fouling point, at_m: 234.153, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 165.843, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.036, radius_m: 200}
      - {length_m: 3}
      - {length_m: 34.117, radius_m: 200}
      - {length_m: 13.08}
    snow_from_m: 151.405
    design_point_m: 360.848
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 293.423, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 7, at_m: 146.145, length_m: 11.38}
      - {name: switch 14, at_m: 170.105, length_m: 11.38}
      - {name: switch 22, at_m: 194.065, length_m: 11.38}
      - {name: fouling point, at_m: 237.618, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 166.561, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.203}
      - {length_m: 42.102, radius_m: 200}
      - {length_m: 8.646}
    snow_from_m: 151.405
    design_point_m: 361.566
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 294.141, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 7, at_m: 146.145, length_m: 11.38}
      - {name: switch 14, at_m: 170.105, length_m: 11.38}
      - {name: switch 22, at_m: 194.065, length_m: 11.38}
      - {name: fouling point, at_m: 249.413, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 167.539, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.074}
      - {length_m: 42.102, radius_m: 200}
      - {length_m: 2.753}
    snow_from_m: 151.405
    design_point_m: 362.544
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 295.119, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 7, at_m: 146.145, length_m: 11.38}
      - {name: switch 14, at_m: 170.105, length_m: 11.38}
      - {name: switch 23, at_m: 194.065, length_m: 11.38}
      - {name: fouling point, at_m: 250.276, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 168.931, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.198}
      - {length_m: 75.123, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 151.405
    design_point_m: 363.936
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 296.511, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 7, at_m: 146.145, length_m: 11.38}
      - {name: switch 14, at_m: 170.105, length_m: 11.38}
      - {name: switch 23, at_m: 194.065, length_m: 11.38}
      - {name: fouling point, at_m: 235.597, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 170.734, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.503}
      - {length_m: 71.179, radius_m: 200}
      - {length_m: 3.402}
    snow_from_m: 151.405
    design_point_m: 365.739
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 298.314, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 7, at_m: 146.145, length_m: 11.38}
      - {name: switch 15, at_m: 170.105, length_m: 11.38}
      - {name: fouling point, at_m: 212.97, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 39.62}
      - {length_m: 16.412, gradient_permille: 14.64}
      - {length_m: 46.849, gradient_permille: 12}
      - {length_m: 45.084, gradient_permille: 7}
      - {length_m: 172.782, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 48.149}
      - {length_m: 20.944, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.458, radius_m: 200}
      - {length_m: 6.042}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 104.2, radius_m: 200}
      - {length_m: 1.932}
    snow_from_m: 151.405
    design_point_m: 367.787
    beam_retarders:
      - {name: first, at_m: 59.976, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 300.362, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 59.472, length_m: 13.483}
      - {name: first retarder 2, at_m: 72.955, length_m: 13.483}
      - {name: first retarder 3, at_m: 86.438, length_m: 13.483}
      - {name: switch 3, at_m: 122.105, length_m: 11.38}
      - {name: switch 7, at_m: 146.145, length_m: 11.38}
      - {name: switch 15, at_m: 170.105, length_m: 11.38}
      - {name: fouling point, at_m: 214.804, length_m: 0}
