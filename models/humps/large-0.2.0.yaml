# The hump `large` of versions up to 0.2.0, for the studies that were begun with it.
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
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 185.63, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 117.88, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 226.048
    design_point_m: 455.178
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 387.753, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 16, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 289.618, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 183.236, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.717}
      - {length_m: 84.859, radius_m: 200}
      - {length_m: 1.91}
    snow_from_m: 226.048
    design_point_m: 452.784
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 385.359, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 16, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 303.392, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 181.243, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.591}
      - {length_m: 84.858, radius_m: 200}
      - {length_m: 4.044}
    snow_from_m: 226.048
    design_point_m: 450.791
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 383.366, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 17, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 301.574, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 179.295, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.116}
      - {length_m: 68.348, radius_m: 200}
      - {length_m: 2.121}
    snow_from_m: 226.048
    design_point_m: 448.843
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 381.418, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 17, at_m: 244.748, length_m: 11.38}
      - {name: switch 32, at_m: 268.708, length_m: 11.38}
      - {name: fouling point, at_m: 313.436, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 177.976, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.939, radius_m: 200}
      - {length_m: 3}
      - {length_m: 57.264, radius_m: 200}
      - {length_m: 5.063}
    snow_from_m: 226.048
    design_point_m: 447.524
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 380.099, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 17, at_m: 244.748, length_m: 11.38}
      - {name: switch 32, at_m: 268.708, length_m: 11.38}
      - {name: fouling point, at_m: 312.325, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 158.525, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 90.775, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 231.964
    design_point_m: 433.989
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 366.564, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 18, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 295.225, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 156.813, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.115}
      - {length_m: 57.753, radius_m: 200}
      - {length_m: 3.195}
    snow_from_m: 231.964
    design_point_m: 432.277
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 364.852, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 18, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 306.162, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 155.468, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.805}
      - {length_m: 57.753, radius_m: 200}
      - {length_m: 7.16}
    snow_from_m: 231.964
    design_point_m: 430.932
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 363.507, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 19, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 304.96, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 154.297, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.665}
      - {length_m: 41.242, radius_m: 200}
      - {length_m: 5.68}
    snow_from_m: 231.964
    design_point_m: 429.761
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 362.336, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 19, at_m: 250.664, length_m: 11.38}
      - {name: switch 33, at_m: 274.624, length_m: 11.38}
      - {name: fouling point, at_m: 319.6, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 153.641, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.487, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.706, radius_m: 200}
      - {length_m: 12.738}
    snow_from_m: 231.964
    design_point_m: 429.105
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 361.68, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 19, at_m: 250.664, length_m: 11.38}
      - {name: switch 33, at_m: 274.624, length_m: 11.38}
      - {name: fouling point, at_m: 319.038, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 137.61, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 69.86, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 217.47
    design_point_m: 398.58
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 331.155, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 10, at_m: 212.21, length_m: 11.38}
      - {name: switch 20, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 280.538, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 136.415, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.706}
      - {length_m: 36.838, radius_m: 200}
      - {length_m: 5.121}
    snow_from_m: 217.47
    design_point_m: 397.385
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 329.96, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 10, at_m: 212.21, length_m: 11.38}
      - {name: switch 20, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 287.068, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 135.561, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.978}
      - {length_m: 36.838, radius_m: 200}
      - {length_m: 11.995}
    snow_from_m: 217.47
    design_point_m: 396.531
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 329.106, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 10, at_m: 212.21, length_m: 11.38}
      - {name: switch 21, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 286.31, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 134.992, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.244, radius_m: 200}
      - {length_m: 3}
      - {length_m: 25.061, radius_m: 200}
      - {length_m: 18.937}
    snow_from_m: 217.47
    design_point_m: 395.962
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 328.537, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 10, at_m: 212.21, length_m: 11.38}
      - {name: switch 21, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 279.816, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 113.226, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 45.476, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 226.107
    design_point_m: 382.833
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 315.408, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 11, at_m: 220.847, length_m: 11.38}
      - {name: switch 22, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.771, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.629, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.019}
      - {length_m: 12.455, radius_m: 200}
      - {length_m: 14.405}
    snow_from_m: 226.107
    design_point_m: 382.236
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.811, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 11, at_m: 220.847, length_m: 11.38}
      - {name: switch 22, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.222, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.348, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.018, radius_m: 200}
      - {length_m: 3}
      - {length_m: 4.564, radius_m: 200}
      - {length_m: 21.016}
    snow_from_m: 226.107
    design_point_m: 381.955
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.53, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 11, at_m: 220.847, length_m: 11.38}
      - {name: switch 23, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.037, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.527, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.28}
      - {length_m: 20.567, radius_m: 200}
      - {length_m: 2.93}
    snow_from_m: 226.107
    design_point_m: 382.134
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.709, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 11, at_m: 220.847, length_m: 11.38}
      - {name: switch 23, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.163, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.527, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.28}
      - {length_m: 20.567, radius_m: 200}
      - {length_m: 2.93}
    snow_from_m: 226.504
    design_point_m: 382.531
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 315.106, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 6, at_m: 126.79, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 193.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.521, length_m: 13.483}
      - {name: switch 12, at_m: 221.244, length_m: 11.38}
      - {name: switch 24, at_m: 245.204, length_m: 11.38}
      - {name: fouling point, at_m: 288.56, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.348, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.018, radius_m: 200}
      - {length_m: 3}
      - {length_m: 4.564, radius_m: 200}
      - {length_m: 21.016}
    snow_from_m: 226.504
    design_point_m: 382.352
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.927, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 6, at_m: 126.79, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 193.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.521, length_m: 13.483}
      - {name: switch 12, at_m: 221.244, length_m: 11.38}
      - {name: switch 24, at_m: 245.204, length_m: 11.38}
      - {name: fouling point, at_m: 288.434, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.629, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.02}
      - {length_m: 12.454, radius_m: 200}
      - {length_m: 14.405}
    snow_from_m: 226.504
    design_point_m: 382.633
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 315.208, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 6, at_m: 126.79, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 193.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.521, length_m: 13.483}
      - {name: switch 12, at_m: 221.244, length_m: 11.38}
      - {name: switch 25, at_m: 245.204, length_m: 11.38}
      - {name: fouling point, at_m: 288.62, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 113.226, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 45.476, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 226.504
    design_point_m: 383.23
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 315.805, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 6, at_m: 126.79, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 193.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.521, length_m: 13.483}
      - {name: switch 12, at_m: 221.244, length_m: 11.38}
      - {name: switch 25, at_m: 245.204, length_m: 11.38}
      - {name: fouling point, at_m: 289.169, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 134.993, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.244, radius_m: 200}
      - {length_m: 3}
      - {length_m: 25.061, radius_m: 200}
      - {length_m: 18.938}
    snow_from_m: 217.867
    design_point_m: 396.36
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.422, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 328.935, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 6, at_m: 126.79, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.918, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.401, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.884, length_m: 13.483}
      - {name: switch 13, at_m: 212.607, length_m: 11.38}
      - {name: switch 26, at_m: 236.567, length_m: 11.38}
      - {name: fouling point, at_m: 280.213, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 135.561, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.978}
      - {length_m: 36.838, radius_m: 200}
      - {length_m: 11.995}
    snow_from_m: 217.867
    design_point_m: 396.928
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.422, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 329.503, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 6, at_m: 126.79, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.918, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.401, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.884, length_m: 13.483}
      - {name: switch 13, at_m: 212.607, length_m: 11.38}
      - {name: switch 26, at_m: 236.567, length_m: 11.38}
      - {name: fouling point, at_m: 286.707, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 136.415, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.706}
      - {length_m: 36.838, radius_m: 200}
      - {length_m: 5.121}
    snow_from_m: 217.867
    design_point_m: 397.782
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.422, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 330.357, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 6, at_m: 126.79, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.918, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.401, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.884, length_m: 13.483}
      - {name: switch 13, at_m: 212.607, length_m: 11.38}
      - {name: switch 27, at_m: 236.567, length_m: 11.38}
      - {name: fouling point, at_m: 287.465, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 137.61, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 69.86, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 217.867
    design_point_m: 398.977
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.422, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 331.552, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 6, at_m: 126.79, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.918, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.401, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.884, length_m: 13.483}
      - {name: switch 13, at_m: 212.607, length_m: 11.38}
      - {name: switch 27, at_m: 236.567, length_m: 11.38}
      - {name: fouling point, at_m: 280.935, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 153.641, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.487, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.707, radius_m: 200}
      - {length_m: 12.737}
    snow_from_m: 232.361
    design_point_m: 429.502
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.916, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 362.077, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.412, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.895, length_m: 13.483}
      - {name: second retarder 3, at_m: 212.378, length_m: 13.483}
      - {name: switch 14, at_m: 227.101, length_m: 11.38}
      - {name: switch 28, at_m: 251.061, length_m: 11.38}
      - {name: switch 34, at_m: 275.021, length_m: 11.38}
      - {name: fouling point, at_m: 319.435, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 154.297, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.665}
      - {length_m: 41.242, radius_m: 200}
      - {length_m: 5.68}
    snow_from_m: 232.361
    design_point_m: 430.158
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.916, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 362.733, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.412, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.895, length_m: 13.483}
      - {name: second retarder 3, at_m: 212.378, length_m: 13.483}
      - {name: switch 14, at_m: 227.101, length_m: 11.38}
      - {name: switch 28, at_m: 251.061, length_m: 11.38}
      - {name: switch 34, at_m: 275.021, length_m: 11.38}
      - {name: fouling point, at_m: 319.997, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 155.468, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.805}
      - {length_m: 57.753, radius_m: 200}
      - {length_m: 7.16}
    snow_from_m: 232.361
    design_point_m: 431.329
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.916, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 363.904, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.412, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.895, length_m: 13.483}
      - {name: second retarder 3, at_m: 212.378, length_m: 13.483}
      - {name: switch 14, at_m: 227.101, length_m: 11.38}
      - {name: switch 28, at_m: 251.061, length_m: 11.38}
      - {name: fouling point, at_m: 305.357, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 156.813, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.115}
      - {length_m: 57.753, radius_m: 200}
      - {length_m: 3.195}
    snow_from_m: 232.361
    design_point_m: 432.674
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.916, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 365.249, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.412, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.895, length_m: 13.483}
      - {name: second retarder 3, at_m: 212.378, length_m: 13.483}
      - {name: switch 14, at_m: 227.101, length_m: 11.38}
      - {name: switch 29, at_m: 251.061, length_m: 11.38}
      - {name: fouling point, at_m: 306.559, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 158.525, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 90.775, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 232.361
    design_point_m: 434.386
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.916, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 366.961, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.412, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.895, length_m: 13.483}
      - {name: second retarder 3, at_m: 212.378, length_m: 13.483}
      - {name: switch 14, at_m: 227.101, length_m: 11.38}
      - {name: switch 29, at_m: 251.061, length_m: 11.38}
      - {name: fouling point, at_m: 295.622, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 177.976, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.939, radius_m: 200}
      - {length_m: 3}
      - {length_m: 57.264, radius_m: 200}
      - {length_m: 5.063}
    snow_from_m: 226.445
    design_point_m: 447.921
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 380.496, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.496, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.979, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.462, length_m: 13.483}
      - {name: switch 15, at_m: 221.185, length_m: 11.38}
      - {name: switch 30, at_m: 245.145, length_m: 11.38}
      - {name: switch 35, at_m: 269.105, length_m: 11.38}
      - {name: fouling point, at_m: 312.723, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 179.295, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.117}
      - {length_m: 68.347, radius_m: 200}
      - {length_m: 2.121}
    snow_from_m: 226.445
    design_point_m: 449.24
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 381.815, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.496, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.979, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.462, length_m: 13.483}
      - {name: switch 15, at_m: 221.185, length_m: 11.38}
      - {name: switch 30, at_m: 245.145, length_m: 11.38}
      - {name: switch 35, at_m: 269.105, length_m: 11.38}
      - {name: fouling point, at_m: 313.833, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 181.243, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.591}
      - {length_m: 84.858, radius_m: 200}
      - {length_m: 4.044}
    snow_from_m: 226.445
    design_point_m: 451.188
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 383.763, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.496, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.979, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.462, length_m: 13.483}
      - {name: switch 15, at_m: 221.185, length_m: 11.38}
      - {name: switch 30, at_m: 245.145, length_m: 11.38}
      - {name: fouling point, at_m: 301.972, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 183.236, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.717}
      - {length_m: 84.859, radius_m: 200}
      - {length_m: 1.91}
    snow_from_m: 226.445
    design_point_m: 453.181
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 385.756, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.496, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.979, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.462, length_m: 13.483}
      - {name: switch 15, at_m: 221.185, length_m: 11.38}
      - {name: switch 31, at_m: 245.145, length_m: 11.38}
      - {name: fouling point, at_m: 303.789, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 25.264, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 185.63, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.084, switches: 1}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 117.88, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 226.445
    design_point_m: 455.575
    beam_retarders:
      - {name: first, at_m: 75.128, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 180, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 388.15, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.624, length_m: 13.483}
      - {name: first retarder 2, at_m: 88.107, length_m: 13.483}
      - {name: switch 3, at_m: 102.83, length_m: 11.38}
      - {name: switch 7, at_m: 136.881, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.496, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.979, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.462, length_m: 13.483}
      - {name: switch 15, at_m: 221.185, length_m: 11.38}
      - {name: switch 31, at_m: 245.145, length_m: 11.38}
      - {name: fouling point, at_m: 290.016, length_m: 0}
parallel_tracks:
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 185.63, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 117.88, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 226.048
    design_point_m: 455.178
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 387.753, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 16, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 289.618, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 183.236, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.717}
      - {length_m: 84.859, radius_m: 200}
      - {length_m: 1.91}
    snow_from_m: 226.048
    design_point_m: 452.784
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 385.359, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 16, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 303.392, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 181.243, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.591}
      - {length_m: 84.858, radius_m: 200}
      - {length_m: 4.044}
    snow_from_m: 226.048
    design_point_m: 450.791
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 383.366, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 17, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 301.574, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 179.295, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.116}
      - {length_m: 68.348, radius_m: 200}
      - {length_m: 2.121}
    snow_from_m: 226.048
    design_point_m: 448.843
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 381.418, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 17, at_m: 244.748, length_m: 11.38}
      - {name: switch 32, at_m: 268.708, length_m: 11.38}
      - {name: fouling point, at_m: 313.436, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 177.976, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.939, radius_m: 200}
      - {length_m: 3}
      - {length_m: 57.264, radius_m: 200}
      - {length_m: 5.063}
    snow_from_m: 226.048
    design_point_m: 447.524
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 380.099, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 8, at_m: 220.788, length_m: 11.38}
      - {name: switch 17, at_m: 244.748, length_m: 11.38}
      - {name: switch 32, at_m: 268.708, length_m: 11.38}
      - {name: fouling point, at_m: 312.325, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 158.525, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 90.775, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 231.964
    design_point_m: 433.989
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 366.564, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 18, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 295.225, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 156.813, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.115}
      - {length_m: 57.753, radius_m: 200}
      - {length_m: 3.195}
    snow_from_m: 231.964
    design_point_m: 432.277
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 364.852, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 18, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 306.162, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 155.468, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.805}
      - {length_m: 57.753, radius_m: 200}
      - {length_m: 7.16}
    snow_from_m: 231.964
    design_point_m: 430.932
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 363.507, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 19, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 304.96, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 154.297, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.665}
      - {length_m: 41.242, radius_m: 200}
      - {length_m: 5.68}
    snow_from_m: 231.964
    design_point_m: 429.761
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 362.336, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 19, at_m: 250.664, length_m: 11.38}
      - {name: switch 33, at_m: 274.624, length_m: 11.38}
      - {name: fouling point, at_m: 319.6, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 153.641, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.487, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.706, radius_m: 200}
      - {length_m: 12.738}
    snow_from_m: 231.964
    design_point_m: 429.105
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 361.68, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 4, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 9, at_m: 226.704, length_m: 11.38}
      - {name: switch 19, at_m: 250.664, length_m: 11.38}
      - {name: switch 33, at_m: 274.624, length_m: 11.38}
      - {name: fouling point, at_m: 319.038, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 137.61, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 69.86, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 217.47
    design_point_m: 398.58
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 331.155, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 10, at_m: 212.21, length_m: 11.38}
      - {name: switch 20, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 280.538, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 136.415, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.706}
      - {length_m: 36.838, radius_m: 200}
      - {length_m: 5.121}
    snow_from_m: 217.47
    design_point_m: 397.385
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 329.96, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 10, at_m: 212.21, length_m: 11.38}
      - {name: switch 20, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 287.068, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 135.561, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.978}
      - {length_m: 36.838, radius_m: 200}
      - {length_m: 11.995}
    snow_from_m: 217.47
    design_point_m: 396.531
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 329.106, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 10, at_m: 212.21, length_m: 11.38}
      - {name: switch 21, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 286.31, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 134.992, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.244, radius_m: 200}
      - {length_m: 3}
      - {length_m: 25.061, radius_m: 200}
      - {length_m: 18.937}
    snow_from_m: 217.47
    design_point_m: 395.962
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 328.537, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 10, at_m: 212.21, length_m: 11.38}
      - {name: switch 21, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 279.816, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 113.226, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 45.476, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 226.107
    design_point_m: 382.833
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 315.408, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 11, at_m: 220.847, length_m: 11.38}
      - {name: switch 22, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.771, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.629, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.019}
      - {length_m: 12.455, radius_m: 200}
      - {length_m: 14.405}
    snow_from_m: 226.107
    design_point_m: 382.236
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.811, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 11, at_m: 220.847, length_m: 11.38}
      - {name: switch 22, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.222, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.348, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.018, radius_m: 200}
      - {length_m: 3}
      - {length_m: 4.564, radius_m: 200}
      - {length_m: 21.016}
    snow_from_m: 226.107
    design_point_m: 381.955
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.53, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 11, at_m: 220.847, length_m: 11.38}
      - {name: switch 23, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.037, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.527, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.28}
      - {length_m: 20.567, radius_m: 200}
      - {length_m: 2.93}
    snow_from_m: 226.107
    design_point_m: 382.134
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.709, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 2, at_m: 102.433, length_m: 11.38}
      - {name: switch 5, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 11, at_m: 220.847, length_m: 11.38}
      - {name: switch 23, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.163, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.527, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.28}
      - {length_m: 20.567, radius_m: 200}
      - {length_m: 2.93}
    snow_from_m: 226.107
    design_point_m: 382.134
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.709, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 6, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 12, at_m: 220.847, length_m: 11.38}
      - {name: switch 24, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.163, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.348, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.018, radius_m: 200}
      - {length_m: 3}
      - {length_m: 4.564, radius_m: 200}
      - {length_m: 21.016}
    snow_from_m: 226.107
    design_point_m: 381.955
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.53, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 6, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 12, at_m: 220.847, length_m: 11.38}
      - {name: switch 24, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.037, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 112.629, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.019}
      - {length_m: 12.455, radius_m: 200}
      - {length_m: 14.405}
    snow_from_m: 226.107
    design_point_m: 382.236
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 314.811, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 6, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 12, at_m: 220.847, length_m: 11.38}
      - {name: switch 25, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.222, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.414, gradient_permille: 7}
      - {length_m: 113.226, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.965, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 45.476, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 226.107
    design_point_m: 382.833
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.662, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 315.408, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 6, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.158, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.641, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.124, length_m: 13.483}
      - {name: switch 12, at_m: 220.847, length_m: 11.38}
      - {name: switch 25, at_m: 244.807, length_m: 11.38}
      - {name: fouling point, at_m: 288.771, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 134.992, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.244, radius_m: 200}
      - {length_m: 3}
      - {length_m: 25.061, radius_m: 200}
      - {length_m: 18.937}
    snow_from_m: 217.47
    design_point_m: 395.962
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 328.537, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 6, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 13, at_m: 212.21, length_m: 11.38}
      - {name: switch 26, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 279.816, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 135.561, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.978}
      - {length_m: 36.838, radius_m: 200}
      - {length_m: 11.995}
    snow_from_m: 217.47
    design_point_m: 396.531
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 329.106, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 6, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 13, at_m: 212.21, length_m: 11.38}
      - {name: switch 26, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 286.31, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 136.415, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.706}
      - {length_m: 36.838, radius_m: 200}
      - {length_m: 5.121}
    snow_from_m: 217.47
    design_point_m: 397.385
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 329.96, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 6, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 13, at_m: 212.21, length_m: 11.38}
      - {name: switch 27, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 287.068, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 109.777, gradient_permille: 7}
      - {length_m: 137.61, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.328, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 69.86, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 217.47
    design_point_m: 398.58
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 171.025, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 331.155, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 6, at_m: 126.393, length_m: 11.38}
      - {name: second retarder 1, at_m: 170.521, length_m: 13.483}
      - {name: second retarder 2, at_m: 184.004, length_m: 13.483}
      - {name: second retarder 3, at_m: 197.487, length_m: 13.483}
      - {name: switch 13, at_m: 212.21, length_m: 11.38}
      - {name: switch 27, at_m: 236.17, length_m: 11.38}
      - {name: fouling point, at_m: 280.538, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 153.641, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 19.487, radius_m: 200}
      - {length_m: 3}
      - {length_m: 27.706, radius_m: 200}
      - {length_m: 12.738}
    snow_from_m: 231.964
    design_point_m: 429.105
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 361.68, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 14, at_m: 226.704, length_m: 11.38}
      - {name: switch 28, at_m: 250.664, length_m: 11.38}
      - {name: switch 34, at_m: 274.624, length_m: 11.38}
      - {name: fouling point, at_m: 319.038, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 154.297, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.665}
      - {length_m: 41.242, radius_m: 200}
      - {length_m: 5.68}
    snow_from_m: 231.964
    design_point_m: 429.761
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 362.336, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 14, at_m: 226.704, length_m: 11.38}
      - {name: switch 28, at_m: 250.664, length_m: 11.38}
      - {name: switch 34, at_m: 274.624, length_m: 11.38}
      - {name: fouling point, at_m: 319.6, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 155.468, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 23.805}
      - {length_m: 57.753, radius_m: 200}
      - {length_m: 7.16}
    snow_from_m: 231.964
    design_point_m: 430.932
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 363.507, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 14, at_m: 226.704, length_m: 11.38}
      - {name: switch 28, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 304.96, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 156.813, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.115}
      - {length_m: 57.753, radius_m: 200}
      - {length_m: 3.195}
    snow_from_m: 231.964
    design_point_m: 432.277
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 364.852, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 14, at_m: 226.704, length_m: 11.38}
      - {name: switch 29, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 306.162, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 124.271, gradient_permille: 7}
      - {length_m: 158.525, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.731, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 90.775, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 231.964
    design_point_m: 433.989
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 185.519, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 366.564, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 185.015, length_m: 13.483}
      - {name: second retarder 2, at_m: 198.498, length_m: 13.483}
      - {name: second retarder 3, at_m: 211.981, length_m: 13.483}
      - {name: switch 14, at_m: 226.704, length_m: 11.38}
      - {name: switch 29, at_m: 250.664, length_m: 11.38}
      - {name: fouling point, at_m: 295.225, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 177.976, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 21.939, radius_m: 200}
      - {length_m: 3}
      - {length_m: 57.264, radius_m: 200}
      - {length_m: 5.063}
    snow_from_m: 226.048
    design_point_m: 447.524
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 380.099, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 15, at_m: 220.788, length_m: 11.38}
      - {name: switch 30, at_m: 244.748, length_m: 11.38}
      - {name: switch 35, at_m: 268.708, length_m: 11.38}
      - {name: fouling point, at_m: 312.325, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 179.295, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.116}
      - {length_m: 68.348, radius_m: 200}
      - {length_m: 2.121}
    snow_from_m: 226.048
    design_point_m: 448.843
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 381.418, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 15, at_m: 220.788, length_m: 11.38}
      - {name: switch 30, at_m: 244.748, length_m: 11.38}
      - {name: switch 35, at_m: 268.708, length_m: 11.38}
      - {name: fouling point, at_m: 313.436, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 181.243, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.591}
      - {length_m: 84.858, radius_m: 200}
      - {length_m: 4.044}
    snow_from_m: 226.048
    design_point_m: 450.791
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 383.366, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 15, at_m: 220.788, length_m: 11.38}
      - {name: switch 30, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 301.574, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 183.236, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.717}
      - {length_m: 84.859, radius_m: 200}
      - {length_m: 1.91}
    snow_from_m: 226.048
    design_point_m: 452.784
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 385.359, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 15, at_m: 220.788, length_m: 11.38}
      - {name: switch 31, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 303.392, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 24.867, gradient_permille: 43.52}
      - {length_m: 39.666, gradient_permille: 18.52}
      - {length_m: 118.355, gradient_permille: 7}
      - {length_m: 185.63, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 13.749}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.687}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 34.666}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.511, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.815, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 117.88, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 226.048
    design_point_m: 455.178
    beam_retarders:
      - {name: first, at_m: 74.731, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 179.603, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 387.753, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 74.227, length_m: 13.483}
      - {name: first retarder 2, at_m: 87.71, length_m: 13.483}
      - {name: switch 3, at_m: 102.433, length_m: 11.38}
      - {name: switch 7, at_m: 136.484, length_m: 11.38}
      - {name: second retarder 1, at_m: 179.099, length_m: 13.483}
      - {name: second retarder 2, at_m: 192.582, length_m: 13.483}
      - {name: second retarder 3, at_m: 206.065, length_m: 13.483}
      - {name: switch 15, at_m: 220.788, length_m: 11.38}
      - {name: switch 31, at_m: 244.748, length_m: 11.38}
      - {name: fouling point, at_m: 289.618, length_m: 0}
