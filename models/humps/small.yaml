# From `humpyard design hump-brief` with growth_per_year=0, bundles=null,
# sorting_tracks=16, wagons_per_day=1400, retarders.second=none.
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
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 85.357, gradient_permille: 7}
      - {length_m: 126.386, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.496, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 69.501, radius_m: 200}
      - {length_m: 2.095}
    snow_from_m: 139.757
    design_point_m: 309.643
    beam_retarders:
      - {name: first, at_m: 93.312, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 242.218, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.808, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.291, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.774, length_m: 13.483}
      - {name: switch 4, at_m: 134.497, length_m: 11.38}
      - {name: fouling point, at_m: 170.518, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 85.357, gradient_permille: 7}
      - {length_m: 124.986, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.496, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.529}
      - {length_m: 46.707, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 139.757
    design_point_m: 308.243
    beam_retarders:
      - {name: first, at_m: 93.312, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 240.818, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.808, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.291, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.774, length_m: 13.483}
      - {name: switch 4, at_m: 134.497, length_m: 11.38}
      - {name: switch 8, at_m: 158.457, length_m: 11.38}
      - {name: fouling point, at_m: 194.305, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 85.357, gradient_permille: 7}
      - {length_m: 124.221, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.496, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.431}
      - {length_m: 23.912, radius_m: 200}
      - {length_m: 1.168}
    snow_from_m: 139.757
    design_point_m: 307.478
    beam_retarders:
      - {name: first, at_m: 93.312, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 240.053, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.808, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.291, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.774, length_m: 13.483}
      - {name: switch 4, at_m: 134.497, length_m: 11.38}
      - {name: switch 8, at_m: 158.457, length_m: 11.38}
      - {name: switch 14, at_m: 182.417, length_m: 11.38}
      - {name: fouling point, at_m: 218.507, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 85.357, gradient_permille: 7}
      - {length_m: 124.072, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.496, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.796, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.905, radius_m: 200}
      - {length_m: 9.661}
    snow_from_m: 139.757
    design_point_m: 307.329
    beam_retarders:
      - {name: first, at_m: 93.312, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 239.904, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.808, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.291, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.774, length_m: 13.483}
      - {name: switch 4, at_m: 134.497, length_m: 11.38}
      - {name: switch 8, at_m: 158.457, length_m: 11.38}
      - {name: switch 14, at_m: 182.417, length_m: 11.38}
      - {name: fouling point, at_m: 218.387, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 81.361, gradient_permille: 7}
      - {length_m: 114.505, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.261, radius_m: 200}
      - {length_m: 50.188}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 46.755, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 135.761
    design_point_m: 293.766
    beam_retarders:
      - {name: first, at_m: 89.316, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 226.341, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 88.812, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.295, length_m: 13.483}
      - {name: first retarder 3, at_m: 115.778, length_m: 13.483}
      - {name: switch 5, at_m: 130.501, length_m: 11.38}
      - {name: switch 9, at_m: 154.461, length_m: 11.38}
      - {name: fouling point, at_m: 198.556, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 81.361, gradient_permille: 7}
      - {length_m: 113.876, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.261, radius_m: 200}
      - {length_m: 50.188}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.267}
      - {length_m: 13.733, radius_m: 200}
      - {length_m: 13.126}
    snow_from_m: 135.761
    design_point_m: 293.137
    beam_retarders:
      - {name: first, at_m: 89.316, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 225.712, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 88.812, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.295, length_m: 13.483}
      - {name: first retarder 3, at_m: 115.778, length_m: 13.483}
      - {name: switch 5, at_m: 130.501, length_m: 11.38}
      - {name: switch 9, at_m: 154.461, length_m: 11.38}
      - {name: fouling point, at_m: 197.977, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 81.361, gradient_permille: 7}
      - {length_m: 113.558, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.261, radius_m: 200}
      - {length_m: 50.188}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.477}
      - {length_m: 13.733, radius_m: 200}
      - {length_m: 32.598}
    snow_from_m: 135.761
    design_point_m: 292.819
    beam_retarders:
      - {name: first, at_m: 89.316, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 225.394, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 88.812, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.295, length_m: 13.483}
      - {name: first retarder 3, at_m: 115.778, length_m: 13.483}
      - {name: switch 5, at_m: 130.501, length_m: 11.38}
      - {name: switch 10, at_m: 154.461, length_m: 11.38}
      - {name: fouling point, at_m: 196.517, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 81.361, gradient_permille: 7}
      - {length_m: 113.703, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.261, radius_m: 200}
      - {length_m: 50.188}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.07}
      - {length_m: 19.288, radius_m: 200}
      - {length_m: 5.595}
    snow_from_m: 135.761
    design_point_m: 292.964
    beam_retarders:
      - {name: first, at_m: 89.316, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 225.539, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 88.812, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.295, length_m: 13.483}
      - {name: first retarder 3, at_m: 115.778, length_m: 13.483}
      - {name: switch 5, at_m: 130.501, length_m: 11.38}
      - {name: switch 10, at_m: 154.461, length_m: 11.38}
      - {name: fouling point, at_m: 196.619, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 81.361, gradient_permille: 7}
      - {length_m: 113.703, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.261, radius_m: 200}
      - {length_m: 50.188}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 22.07}
      - {length_m: 19.288, radius_m: 200}
      - {length_m: 5.595}
    snow_from_m: 135.761
    design_point_m: 292.964
    beam_retarders:
      - {name: first, at_m: 89.316, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 225.539, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 88.812, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.295, length_m: 13.483}
      - {name: first retarder 3, at_m: 115.778, length_m: 13.483}
      - {name: switch 6, at_m: 130.501, length_m: 11.38}
      - {name: switch 11, at_m: 154.461, length_m: 11.38}
      - {name: fouling point, at_m: 196.619, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 81.361, gradient_permille: 7}
      - {length_m: 113.558, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.261, radius_m: 200}
      - {length_m: 50.188}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 0.477}
      - {length_m: 13.733, radius_m: 200}
      - {length_m: 32.598}
    snow_from_m: 135.761
    design_point_m: 292.819
    beam_retarders:
      - {name: first, at_m: 89.316, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 225.394, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 88.812, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.295, length_m: 13.483}
      - {name: first retarder 3, at_m: 115.778, length_m: 13.483}
      - {name: switch 6, at_m: 130.501, length_m: 11.38}
      - {name: switch 11, at_m: 154.461, length_m: 11.38}
      - {name: fouling point, at_m: 196.517, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 81.361, gradient_permille: 7}
      - {length_m: 113.876, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.261, radius_m: 200}
      - {length_m: 50.188}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.267}
      - {length_m: 13.733, radius_m: 200}
      - {length_m: 13.126}
    snow_from_m: 135.761
    design_point_m: 293.137
    beam_retarders:
      - {name: first, at_m: 89.316, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 225.712, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 88.812, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.295, length_m: 13.483}
      - {name: first retarder 3, at_m: 115.778, length_m: 13.483}
      - {name: switch 6, at_m: 130.501, length_m: 11.38}
      - {name: switch 12, at_m: 154.461, length_m: 11.38}
      - {name: fouling point, at_m: 197.977, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 81.361, gradient_permille: 7}
      - {length_m: 114.505, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 3.261, radius_m: 200}
      - {length_m: 50.188}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 46.755, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 135.761
    design_point_m: 293.766
    beam_retarders:
      - {name: first, at_m: 89.316, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 226.341, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 88.812, length_m: 13.483}
      - {name: first retarder 2, at_m: 102.295, length_m: 13.483}
      - {name: first retarder 3, at_m: 115.778, length_m: 13.483}
      - {name: switch 6, at_m: 130.501, length_m: 11.38}
      - {name: switch 12, at_m: 154.461, length_m: 11.38}
      - {name: fouling point, at_m: 198.556, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 85.357, gradient_permille: 7}
      - {length_m: 124.072, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.496, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 5.796, radius_m: 200}
      - {length_m: 3}
      - {length_m: 14.905, radius_m: 200}
      - {length_m: 9.661}
    snow_from_m: 139.757
    design_point_m: 307.329
    beam_retarders:
      - {name: first, at_m: 93.312, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 239.904, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.808, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.291, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.774, length_m: 13.483}
      - {name: switch 7, at_m: 134.497, length_m: 11.38}
      - {name: switch 13, at_m: 158.457, length_m: 11.38}
      - {name: switch 15, at_m: 182.417, length_m: 11.38}
      - {name: fouling point, at_m: 218.387, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 85.357, gradient_permille: 7}
      - {length_m: 124.221, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.496, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.431}
      - {length_m: 23.912, radius_m: 200}
      - {length_m: 1.168}
    snow_from_m: 139.757
    design_point_m: 307.478
    beam_retarders:
      - {name: first, at_m: 93.312, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 240.053, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.808, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.291, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.774, length_m: 13.483}
      - {name: switch 7, at_m: 134.497, length_m: 11.38}
      - {name: switch 13, at_m: 158.457, length_m: 11.38}
      - {name: switch 15, at_m: 182.417, length_m: 11.38}
      - {name: fouling point, at_m: 218.507, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 85.357, gradient_permille: 7}
      - {length_m: 124.986, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.496, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.529}
      - {length_m: 46.707, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 139.757
    design_point_m: 308.243
    beam_retarders:
      - {name: first, at_m: 93.312, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 240.818, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.808, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.291, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.774, length_m: 13.483}
      - {name: switch 7, at_m: 134.497, length_m: 11.38}
      - {name: switch 13, at_m: 158.457, length_m: 11.38}
      - {name: fouling point, at_m: 194.305, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.13}
      - {length_m: 11.24, gradient_permille: 15.13}
      - {length_m: 85.357, gradient_permille: 7}
      - {length_m: 126.386, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.5}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 9.496, radius_m: 200}
      - {length_m: 47.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 69.501, radius_m: 200}
      - {length_m: 2.095}
    snow_from_m: 139.757
    design_point_m: 309.643
    beam_retarders:
      - {name: first, at_m: 93.312, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 242.218, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 59.512, length_m: 11.38}
      - {name: first retarder 1, at_m: 92.808, length_m: 13.483}
      - {name: first retarder 2, at_m: 106.291, length_m: 13.483}
      - {name: first retarder 3, at_m: 119.774, length_m: 13.483}
      - {name: switch 7, at_m: 134.497, length_m: 11.38}
      - {name: fouling point, at_m: 170.518, length_m: 0}
