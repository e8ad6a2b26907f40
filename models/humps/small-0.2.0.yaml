# The hump `small` of versions up to 0.2.0, for the studies that were begun with it.
format: 1
name: "Small hump, 16 tracks"
method: axle
class: small
weather: {temperature_c: -16.8, wind_m_s: 4, wind_angle_deg: 20}
summer: {temperature_c: 25, wind_m_s: 4, wind_angle_deg: 180}
humping_speed_m_s: 1.2
runners:
  - {runner: very_bad}
  - {runner: good}
tracks:
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 85.417, gradient_permille: 7}
      - {length_m: 126.445, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.028, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 69.561, radius_m: 200}
      - {length_m: 2.094}
    snow_from_m: 139.737
    design_point_m: 309.682
    beam_retarders:
      - {name: first, at_m: 93.292, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 242.257, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.788, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.271, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.754, length_m: 13.483}
      - {name: switch 4, at_m: 134.477, length_m: 11.38}
      - {name: fouling point, at_m: 170.499, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 85.417, gradient_permille: 7}
      - {length_m: 125.044, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.028, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.528}
      - {length_m: 46.766, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 139.737
    design_point_m: 308.281
    beam_retarders:
      - {name: first, at_m: 93.292, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 240.856, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.788, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.271, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.754, length_m: 13.483}
      - {name: switch 4, at_m: 134.477, length_m: 11.38}
      - {name: switch 8, at_m: 158.437, length_m: 11.38}
      - {name: fouling point, at_m: 194.286, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 85.417, gradient_permille: 7}
      - {length_m: 124.278, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.028, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.428}
      - {length_m: 23.973, radius_m: 200}
      - {length_m: 1.167}
    snow_from_m: 139.737
    design_point_m: 307.515
    beam_retarders:
      - {name: first, at_m: 93.292, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 240.09, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.788, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.271, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.754, length_m: 13.483}
      - {name: switch 4, at_m: 134.477, length_m: 11.38}
      - {name: switch 8, at_m: 158.437, length_m: 11.38}
      - {name: switch 14, at_m: 182.397, length_m: 11.38}
      - {name: fouling point, at_m: 218.493, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 85.417, gradient_permille: 7}
      - {length_m: 124.127, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.028, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.782, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.831, radius_m: 200}
      - {length_m: 9.804}
    snow_from_m: 139.737
    design_point_m: 307.364
    beam_retarders:
      - {name: first, at_m: 93.292, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 239.939, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.788, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.271, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.754, length_m: 13.483}
      - {name: switch 4, at_m: 134.477, length_m: 11.38}
      - {name: switch 8, at_m: 158.437, length_m: 11.38}
      - {name: switch 14, at_m: 182.397, length_m: 11.38}
      - {name: fouling point, at_m: 218.372, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 81.685, gradient_permille: 7}
      - {length_m: 117.067, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.317, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 136.005
    design_point_m: 296.572
    beam_retarders:
      - {name: first, at_m: 89.56, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 229.147, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 89.056, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.539, length_m: 13.483}
      - {name: first retarder 3, at_m: 116.022, length_m: 13.483}
      - {name: switch 5, at_m: 130.745, length_m: 11.38}
      - {name: switch 9, at_m: 154.705, length_m: 11.38}
      - {name: fouling point, at_m: 198.857, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 81.685, gradient_permille: 7}
      - {length_m: 116.376, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.171}
      - {length_m: 16.295, radius_m: 200}
      - {length_m: 11.16}
    snow_from_m: 136.005
    design_point_m: 295.881
    beam_retarders:
      - {name: first, at_m: 89.56, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 228.456, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 89.056, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.539, length_m: 13.483}
      - {name: first retarder 3, at_m: 116.022, length_m: 13.483}
      - {name: switch 5, at_m: 130.745, length_m: 11.38}
      - {name: switch 9, at_m: 154.705, length_m: 11.38}
      - {name: fouling point, at_m: 198.229, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 81.685, gradient_permille: 7}
      - {length_m: 115.999, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.441}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 27.512}
    snow_from_m: 136.005
    design_point_m: 295.504
    beam_retarders:
      - {name: first, at_m: 89.56, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 228.079, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 89.056, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.539, length_m: 13.483}
      - {name: first retarder 3, at_m: 116.022, length_m: 13.483}
      - {name: switch 5, at_m: 130.745, length_m: 11.38}
      - {name: switch 10, at_m: 154.705, length_m: 11.38}
      - {name: fouling point, at_m: 193.563, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 81.685, gradient_permille: 7}
      - {length_m: 116.058, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.987}
      - {length_m: 16.726, radius_m: 200}
      - {length_m: 11.595}
    snow_from_m: 136.005
    design_point_m: 295.563
    beam_retarders:
      - {name: first, at_m: 89.56, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 228.138, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 89.056, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.539, length_m: 13.483}
      - {name: first retarder 3, at_m: 116.022, length_m: 13.483}
      - {name: switch 5, at_m: 130.745, length_m: 11.38}
      - {name: switch 10, at_m: 154.705, length_m: 11.38}
      - {name: fouling point, at_m: 193.58, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 81.685, gradient_permille: 7}
      - {length_m: 116.058, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.987}
      - {length_m: 16.726, radius_m: 200}
      - {length_m: 11.595}
    snow_from_m: 136.005
    design_point_m: 295.563
    beam_retarders:
      - {name: first, at_m: 89.56, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 228.138, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 89.056, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.539, length_m: 13.483}
      - {name: first retarder 3, at_m: 116.022, length_m: 13.483}
      - {name: switch 6, at_m: 130.745, length_m: 11.38}
      - {name: switch 11, at_m: 154.705, length_m: 11.38}
      - {name: fouling point, at_m: 193.58, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 81.685, gradient_permille: 7}
      - {length_m: 115.999, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.441}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 27.512}
    snow_from_m: 136.005
    design_point_m: 295.504
    beam_retarders:
      - {name: first, at_m: 89.56, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 228.079, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 89.056, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.539, length_m: 13.483}
      - {name: first retarder 3, at_m: 116.022, length_m: 13.483}
      - {name: switch 6, at_m: 130.745, length_m: 11.38}
      - {name: switch 11, at_m: 154.705, length_m: 11.38}
      - {name: fouling point, at_m: 193.563, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 81.685, gradient_permille: 7}
      - {length_m: 116.376, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.171}
      - {length_m: 16.295, radius_m: 200}
      - {length_m: 11.16}
    snow_from_m: 136.005
    design_point_m: 295.881
    beam_retarders:
      - {name: first, at_m: 89.56, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 228.456, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 89.056, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.539, length_m: 13.483}
      - {name: first retarder 3, at_m: 116.022, length_m: 13.483}
      - {name: switch 6, at_m: 130.745, length_m: 11.38}
      - {name: switch 12, at_m: 154.705, length_m: 11.38}
      - {name: fouling point, at_m: 198.229, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 81.685, gradient_permille: 7}
      - {length_m: 117.067, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.296, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 49.317, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 136.005
    design_point_m: 296.572
    beam_retarders:
      - {name: first, at_m: 89.56, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 229.147, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 89.056, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.539, length_m: 13.483}
      - {name: first retarder 3, at_m: 116.022, length_m: 13.483}
      - {name: switch 6, at_m: 130.745, length_m: 11.38}
      - {name: switch 12, at_m: 154.705, length_m: 11.38}
      - {name: fouling point, at_m: 198.857, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 85.417, gradient_permille: 7}
      - {length_m: 124.127, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.028, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.782, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.831, radius_m: 200}
      - {length_m: 9.804}
    snow_from_m: 139.737
    design_point_m: 307.364
    beam_retarders:
      - {name: first, at_m: 93.292, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 239.939, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.788, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.271, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.754, length_m: 13.483}
      - {name: switch 7, at_m: 134.477, length_m: 11.38}
      - {name: switch 13, at_m: 158.437, length_m: 11.38}
      - {name: switch 15, at_m: 182.397, length_m: 11.38}
      - {name: fouling point, at_m: 218.372, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 85.417, gradient_permille: 7}
      - {length_m: 124.278, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.028, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.428}
      - {length_m: 23.973, radius_m: 200}
      - {length_m: 1.167}
    snow_from_m: 139.737
    design_point_m: 307.515
    beam_retarders:
      - {name: first, at_m: 93.292, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 240.09, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.788, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.271, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.754, length_m: 13.483}
      - {name: switch 7, at_m: 134.477, length_m: 11.38}
      - {name: switch 13, at_m: 158.437, length_m: 11.38}
      - {name: switch 15, at_m: 182.397, length_m: 11.38}
      - {name: fouling point, at_m: 218.493, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 85.417, gradient_permille: 7}
      - {length_m: 125.044, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.028, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.528}
      - {length_m: 46.766, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 139.737
    design_point_m: 308.281
    beam_retarders:
      - {name: first, at_m: 93.292, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 240.856, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.788, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.271, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.754, length_m: 13.483}
      - {name: switch 7, at_m: 134.477, length_m: 11.38}
      - {name: switch 13, at_m: 158.437, length_m: 11.38}
      - {name: fouling point, at_m: 194.286, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.15}
      - {length_m: 11.16, gradient_permille: 15.17}
      - {length_m: 85.417, gradient_permille: 7}
      - {length_m: 126.445, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.028, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 69.561, radius_m: 200}
      - {length_m: 2.094}
    snow_from_m: 139.737
    design_point_m: 309.682
    beam_retarders:
      - {name: first, at_m: 93.292, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 242.257, length_m: 16.1, retarder: RNZ-2, count: 3}
    catch_position: {power_m: 0.7, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.788, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.271, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.754, length_m: 13.483}
      - {name: switch 7, at_m: 134.477, length_m: 11.38}
      - {name: fouling point, at_m: 170.499, length_m: 0}
