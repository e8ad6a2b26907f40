# From `humpyard design hump-brief` with growth_per_year=0, bundles=null,
# sorting_tracks=24, wagons_per_day=2800.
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
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 167.629, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 99.16, radius_m: 200}
      - {length_m: 1.719}
    snow_from_m: 166.605
    design_point_m: 377.734
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 310.309, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 4, at_m: 161.345, length_m: 11.38}
      - {name: switch 8, at_m: 185.305, length_m: 11.38}
      - {name: fouling point, at_m: 229.831, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 165.708, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.384}
      - {length_m: 66.139, radius_m: 200}
      - {length_m: 3.435}
    snow_from_m: 166.605
    design_point_m: 375.813
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 308.388, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 4, at_m: 161.345, length_m: 11.38}
      - {name: switch 8, at_m: 185.305, length_m: 11.38}
      - {name: fouling point, at_m: 228.149, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 164.049, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.257}
      - {length_m: 70.082, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 166.605
    design_point_m: 374.154
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 306.729, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 4, at_m: 161.345, length_m: 11.38}
      - {name: switch 9, at_m: 185.305, length_m: 11.38}
      - {name: switch 16, at_m: 209.265, length_m: 11.38}
      - {name: fouling point, at_m: 250.764, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 162.784, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.935}
      - {length_m: 37.061, radius_m: 200}
      - {length_m: 3.078}
    snow_from_m: 166.605
    design_point_m: 372.889
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 305.464, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 4, at_m: 161.345, length_m: 11.38}
      - {name: switch 9, at_m: 185.305, length_m: 11.38}
      - {name: switch 16, at_m: 209.265, length_m: 11.38}
      - {name: fouling point, at_m: 264.38, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 161.925, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.249}
      - {length_m: 37.061, radius_m: 200}
      - {length_m: 9.905}
    snow_from_m: 166.605
    design_point_m: 372.03
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.605, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 4, at_m: 161.345, length_m: 11.38}
      - {name: switch 9, at_m: 185.305, length_m: 11.38}
      - {name: switch 17, at_m: 209.265, length_m: 11.38}
      - {name: fouling point, at_m: 263.624, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 161.333, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.072, radius_m: 200}
      - {length_m: 3}
      - {length_m: 28.11, radius_m: 200}
      - {length_m: 15.441}
    snow_from_m: 166.605
    design_point_m: 371.438
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.013, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 4, at_m: 161.345, length_m: 11.38}
      - {name: switch 9, at_m: 185.305, length_m: 11.38}
      - {name: switch 17, at_m: 209.265, length_m: 11.38}
      - {name: fouling point, at_m: 252.883, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 137.346, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 57.596, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 158.064
    design_point_m: 338.91
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 271.485, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 5, at_m: 152.804, length_m: 11.38}
      - {name: switch 10, at_m: 176.764, length_m: 11.38}
      - {name: fouling point, at_m: 226.264, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 136.34, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.758, radius_m: 200}
      - {length_m: 3}
      - {length_m: 42.333, radius_m: 200}
      - {length_m: 6.499}
    snow_from_m: 158.064
    design_point_m: 337.904
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 270.479, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 5, at_m: 152.804, length_m: 11.38}
      - {name: switch 10, at_m: 176.764, length_m: 11.38}
      - {name: fouling point, at_m: 225.378, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 135.748, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.267}
      - {length_m: 34.803, radius_m: 200}
      - {length_m: 2.968}
    snow_from_m: 158.064
    design_point_m: 337.312
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 269.887, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 5, at_m: 152.804, length_m: 11.38}
      - {name: switch 11, at_m: 176.764, length_m: 11.38}
      - {name: switch 18, at_m: 200.724, length_m: 11.38}
      - {name: fouling point, at_m: 243.622, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 135.318, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.821, radius_m: 200}
      - {length_m: 3}
      - {length_m: 10.603, radius_m: 200}
      - {length_m: 22.184}
    snow_from_m: 158.064
    design_point_m: 336.882
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 269.457, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 5, at_m: 152.804, length_m: 11.38}
      - {name: switch 11, at_m: 176.764, length_m: 11.38}
      - {name: switch 18, at_m: 200.724, length_m: 11.38}
      - {name: fouling point, at_m: 243.236, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 135.281, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.727, radius_m: 200}
      - {length_m: 3}
      - {length_m: 9.946, radius_m: 200}
      - {length_m: 19.898}
    snow_from_m: 158.064
    design_point_m: 336.845
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 269.42, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 5, at_m: 152.804, length_m: 11.38}
      - {name: switch 11, at_m: 176.764, length_m: 11.38}
      - {name: switch 19, at_m: 200.724, length_m: 11.38}
      - {name: fouling point, at_m: 243.461, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 135.662, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.338}
      - {length_m: 31.241, radius_m: 200}
      - {length_m: 2.373}
    snow_from_m: 158.064
    design_point_m: 337.226
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 269.801, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 5, at_m: 152.804, length_m: 11.38}
      - {name: switch 11, at_m: 176.764, length_m: 11.38}
      - {name: switch 19, at_m: 200.724, length_m: 11.38}
      - {name: fouling point, at_m: 243.792, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 135.662, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.338}
      - {length_m: 31.241, radius_m: 200}
      - {length_m: 2.373}
    snow_from_m: 158.064
    design_point_m: 337.226
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 269.801, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 6, at_m: 152.804, length_m: 11.38}
      - {name: switch 12, at_m: 176.764, length_m: 11.38}
      - {name: switch 20, at_m: 200.724, length_m: 11.38}
      - {name: fouling point, at_m: 243.792, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 135.281, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.727, radius_m: 200}
      - {length_m: 3}
      - {length_m: 9.946, radius_m: 200}
      - {length_m: 19.898}
    snow_from_m: 158.064
    design_point_m: 336.845
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 269.42, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 6, at_m: 152.804, length_m: 11.38}
      - {name: switch 12, at_m: 176.764, length_m: 11.38}
      - {name: switch 20, at_m: 200.724, length_m: 11.38}
      - {name: fouling point, at_m: 243.461, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 135.318, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.821, radius_m: 200}
      - {length_m: 3}
      - {length_m: 10.603, radius_m: 200}
      - {length_m: 22.184}
    snow_from_m: 158.064
    design_point_m: 336.882
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 269.457, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 6, at_m: 152.804, length_m: 11.38}
      - {name: switch 12, at_m: 176.764, length_m: 11.38}
      - {name: switch 21, at_m: 200.724, length_m: 11.38}
      - {name: fouling point, at_m: 243.236, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 135.748, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.267}
      - {length_m: 34.803, radius_m: 200}
      - {length_m: 2.968}
    snow_from_m: 158.064
    design_point_m: 337.312
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 269.887, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 6, at_m: 152.804, length_m: 11.38}
      - {name: switch 12, at_m: 176.764, length_m: 11.38}
      - {name: switch 21, at_m: 200.724, length_m: 11.38}
      - {name: fouling point, at_m: 243.622, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 136.34, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.758, radius_m: 200}
      - {length_m: 3}
      - {length_m: 42.333, radius_m: 200}
      - {length_m: 6.499}
    snow_from_m: 158.064
    design_point_m: 337.904
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 270.479, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 6, at_m: 152.804, length_m: 11.38}
      - {name: switch 13, at_m: 176.764, length_m: 11.38}
      - {name: fouling point, at_m: 225.378, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 70.298, gradient_permille: 7}
      - {length_m: 137.346, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.82, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 57.596, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 158.064
    design_point_m: 338.91
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 125.102, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 271.485, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 124.598, length_m: 13.483}
      - {name: second retarder 2, at_m: 138.081, length_m: 13.483}
      - {name: switch 6, at_m: 152.804, length_m: 11.38}
      - {name: switch 13, at_m: 176.764, length_m: 11.38}
      - {name: fouling point, at_m: 226.264, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 161.333, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.072, radius_m: 200}
      - {length_m: 3}
      - {length_m: 28.11, radius_m: 200}
      - {length_m: 15.441}
    snow_from_m: 166.605
    design_point_m: 371.438
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.013, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 7, at_m: 161.345, length_m: 11.38}
      - {name: switch 14, at_m: 185.305, length_m: 11.38}
      - {name: switch 22, at_m: 209.265, length_m: 11.38}
      - {name: fouling point, at_m: 252.883, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 161.925, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.249}
      - {length_m: 37.061, radius_m: 200}
      - {length_m: 9.905}
    snow_from_m: 166.605
    design_point_m: 372.03
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 304.605, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 7, at_m: 161.345, length_m: 11.38}
      - {name: switch 14, at_m: 185.305, length_m: 11.38}
      - {name: switch 22, at_m: 209.265, length_m: 11.38}
      - {name: fouling point, at_m: 263.624, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 162.784, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.935}
      - {length_m: 37.061, radius_m: 200}
      - {length_m: 3.078}
    snow_from_m: 166.605
    design_point_m: 372.889
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 305.464, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 7, at_m: 161.345, length_m: 11.38}
      - {name: switch 14, at_m: 185.305, length_m: 11.38}
      - {name: switch 23, at_m: 209.265, length_m: 11.38}
      - {name: fouling point, at_m: 264.38, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 164.049, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.257}
      - {length_m: 70.082, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 166.605
    design_point_m: 374.154
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 306.729, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 7, at_m: 161.345, length_m: 11.38}
      - {name: switch 14, at_m: 185.305, length_m: 11.38}
      - {name: switch 23, at_m: 209.265, length_m: 11.38}
      - {name: fouling point, at_m: 250.764, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 165.708, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.384}
      - {length_m: 66.139, radius_m: 200}
      - {length_m: 3.435}
    snow_from_m: 166.605
    design_point_m: 375.813
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 308.388, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 7, at_m: 161.345, length_m: 11.38}
      - {name: switch 15, at_m: 185.305, length_m: 11.38}
      - {name: fouling point, at_m: 228.149, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 47}
      - {length_m: 11.24, gradient_permille: 37.6}
      - {length_m: 33.366, gradient_permille: 12.61}
      - {length_m: 78.839, gradient_permille: 7}
      - {length_m: 167.629, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 10.472, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.361, radius_m: 200}
      - {length_m: 34.466}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.284, radius_m: 200}
      - {length_m: 0.136}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 99.16, radius_m: 200}
      - {length_m: 1.719}
    snow_from_m: 166.605
    design_point_m: 377.734
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 133.643, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: park, at_m: 310.309, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 92.978, length_m: 11.38}
      - {name: second retarder 1, at_m: 133.139, length_m: 13.483}
      - {name: second retarder 2, at_m: 146.622, length_m: 13.483}
      - {name: switch 7, at_m: 161.345, length_m: 11.38}
      - {name: switch 15, at_m: 185.305, length_m: 11.38}
      - {name: fouling point, at_m: 229.831, length_m: 0}
