# From `humpyard design hump-brief` with growth_per_year=0, bundles=null,
# sorting_tracks=48, wagons_per_day=6000.
format: 1
name: "Extra-large hump, 48 tracks"
method: axle
class: extra_large
weather: {temperature_c: -22.2, wind_m_s: 4, wind_angle_deg: 20}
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
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 238.332, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 133.546, radius_m: 200}
      - {length_m: 3.036}
    snow_from_m: 250.504
    design_point_m: 497.336
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 429.911, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 8, at_m: 245.244, length_m: 11.38}
      - {name: switch 16, at_m: 269.204, length_m: 11.38}
      - {name: fouling point, at_m: 314.196, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 235.534, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.831}
      - {length_m: 100.524, radius_m: 200}
      - {length_m: 3.429}
    snow_from_m: 250.504
    design_point_m: 494.538
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 427.113, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 8, at_m: 245.244, length_m: 11.38}
      - {name: switch 16, at_m: 269.204, length_m: 11.38}
      - {name: fouling point, at_m: 311.62, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 232.875, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 1.696}
      - {length_m: 104.469, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 250.504
    design_point_m: 491.879
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 424.454, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 8, at_m: 245.244, length_m: 11.38}
      - {name: switch 17, at_m: 269.204, length_m: 11.38}
      - {name: switch 32, at_m: 293.164, length_m: 11.38}
      - {name: fouling point, at_m: 335.574, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 230.747, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.929}
      - {length_m: 71.447, radius_m: 200}
      - {length_m: 1.661}
    snow_from_m: 250.504
    design_point_m: 489.751
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 422.326, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 8, at_m: 245.244, length_m: 11.38}
      - {name: switch 17, at_m: 269.204, length_m: 11.38}
      - {name: switch 32, at_m: 293.164, length_m: 11.38}
      - {name: fouling point, at_m: 352.939, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 229.076, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.359}
      - {length_m: 71.447, radius_m: 200}
      - {length_m: 4.56}
    snow_from_m: 250.504
    design_point_m: 488.08
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 420.655, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 8, at_m: 245.244, length_m: 11.38}
      - {name: switch 17, at_m: 269.204, length_m: 11.38}
      - {name: switch 33, at_m: 293.164, length_m: 11.38}
      - {name: fouling point, at_m: 351.431, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 227.624, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.112, radius_m: 200}
      - {length_m: 3}
      - {length_m: 65.537, radius_m: 200}
      - {length_m: 6.265}
    snow_from_m: 250.504
    design_point_m: 486.628
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 419.203, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 8, at_m: 245.244, length_m: 11.38}
      - {name: switch 17, at_m: 269.204, length_m: 11.38}
      - {name: switch 33, at_m: 293.164, length_m: 11.38}
      - {name: fouling point, at_m: 336.334, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 209.556, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 105.809, radius_m: 200}
      - {length_m: 1.997}
    snow_from_m: 255.788
    design_point_m: 473.844
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 406.419, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 9, at_m: 250.528, length_m: 11.38}
      - {name: switch 18, at_m: 274.488, length_m: 11.38}
      - {name: fouling point, at_m: 319.114, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 207.467, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.536}
      - {length_m: 72.787, radius_m: 200}
      - {length_m: 3.394}
    snow_from_m: 255.788
    design_point_m: 471.755
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 404.33, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 9, at_m: 250.528, length_m: 11.38}
      - {name: switch 18, at_m: 274.488, length_m: 11.38}
      - {name: fouling point, at_m: 317.268, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 205.618, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.177}
      - {length_m: 76.731, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 255.788
    design_point_m: 469.906
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 402.481, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 9, at_m: 250.528, length_m: 11.38}
      - {name: switch 19, at_m: 274.488, length_m: 11.38}
      - {name: switch 34, at_m: 298.448, length_m: 11.38}
      - {name: fouling point, at_m: 340.09, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 204.186, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.102}
      - {length_m: 43.71, radius_m: 200}
      - {length_m: 2.664}
    snow_from_m: 255.788
    design_point_m: 468.474
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 401.049, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 9, at_m: 250.528, length_m: 11.38}
      - {name: switch 19, at_m: 274.488, length_m: 11.38}
      - {name: switch 34, at_m: 298.448, length_m: 11.38}
      - {name: fouling point, at_m: 354.974, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 203.171, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.449}
      - {length_m: 43.71, radius_m: 200}
      - {length_m: 8.302}
    snow_from_m: 255.788
    design_point_m: 467.459
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 400.034, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 9, at_m: 250.528, length_m: 11.38}
      - {name: switch 19, at_m: 274.488, length_m: 11.38}
      - {name: switch 35, at_m: 298.448, length_m: 11.38}
      - {name: fouling point, at_m: 354.073, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 202.412, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.276, radius_m: 200}
      - {length_m: 3}
      - {length_m: 35.963, radius_m: 200}
      - {length_m: 12.463}
    snow_from_m: 255.788
    design_point_m: 466.7
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 399.275, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 4, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 9, at_m: 250.528, length_m: 11.38}
      - {name: switch 19, at_m: 274.488, length_m: 11.38}
      - {name: switch 35, at_m: 298.448, length_m: 11.38}
      - {name: fouling point, at_m: 341.988, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 190.3, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 87.377, radius_m: 200}
      - {length_m: 1.173}
    snow_from_m: 243.777
    design_point_m: 442.577
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 375.152, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 10, at_m: 238.517, length_m: 11.38}
      - {name: switch 20, at_m: 262.477, length_m: 11.38}
      - {name: fouling point, at_m: 306.914, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 188.673, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.973}
      - {length_m: 54.355, radius_m: 200}
      - {length_m: 3.595}
    snow_from_m: 243.777
    design_point_m: 440.95
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 373.525, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 10, at_m: 238.517, length_m: 11.38}
      - {name: switch 20, at_m: 262.477, length_m: 11.38}
      - {name: fouling point, at_m: 305.494, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 187.349, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.339}
      - {length_m: 58.3, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 243.777
    design_point_m: 439.626
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 372.201, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 10, at_m: 238.517, length_m: 11.38}
      - {name: switch 21, at_m: 262.477, length_m: 11.38}
      - {name: switch 36, at_m: 286.437, length_m: 11.38}
      - {name: fouling point, at_m: 340.526, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 186.447, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.012, radius_m: 200}
      - {length_m: 3}
      - {length_m: 36.292, radius_m: 200}
      - {length_m: 10.433}
    snow_from_m: 243.777
    design_point_m: 438.724
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 371.299, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 10, at_m: 238.517, length_m: 11.38}
      - {name: switch 21, at_m: 262.477, length_m: 11.38}
      - {name: switch 36, at_m: 286.437, length_m: 11.38}
      - {name: fouling point, at_m: 339.666, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 185.797, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.132}
      - {length_m: 25.279, radius_m: 200}
      - {length_m: 14.676}
    snow_from_m: 243.777
    design_point_m: 438.074
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 370.649, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 10, at_m: 238.517, length_m: 11.38}
      - {name: switch 21, at_m: 262.477, length_m: 11.38}
      - {name: switch 37, at_m: 286.437, length_m: 11.38}
      - {name: fouling point, at_m: 330.143, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 185.509, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.363, radius_m: 200}
      - {length_m: 3}
      - {length_m: 10.619, radius_m: 200}
      - {length_m: 27.817}
    snow_from_m: 243.777
    design_point_m: 437.786
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 370.361, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 10, at_m: 238.517, length_m: 11.38}
      - {name: switch 21, at_m: 262.477, length_m: 11.38}
      - {name: switch 37, at_m: 286.437, length_m: 11.38}
      - {name: fouling point, at_m: 329.913, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 171.898, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 56.545, radius_m: 200}
      - {length_m: 1.603}
    snow_from_m: 245.966
    design_point_m: 426.364
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 358.939, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 11, at_m: 240.706, length_m: 11.38}
      - {name: switch 22, at_m: 264.666, length_m: 11.38}
      - {name: fouling point, at_m: 314.02, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 170.917, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.69, radius_m: 200}
      - {length_m: 3}
      - {length_m: 41.213, radius_m: 200}
      - {length_m: 7.264}
    snow_from_m: 245.966
    design_point_m: 425.383
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 357.958, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 11, at_m: 240.706, length_m: 11.38}
      - {name: switch 22, at_m: 264.666, length_m: 11.38}
      - {name: fouling point, at_m: 313.154, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 170.355, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.205}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 3.689}
    snow_from_m: 245.966
    design_point_m: 424.821
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 357.396, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 11, at_m: 240.706, length_m: 11.38}
      - {name: switch 23, at_m: 264.666, length_m: 11.38}
      - {name: switch 38, at_m: 288.626, length_m: 11.38}
      - {name: fouling point, at_m: 330.562, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 169.95, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.76, radius_m: 200}
      - {length_m: 3}
      - {length_m: 8.49, radius_m: 200}
      - {length_m: 24.99}
    snow_from_m: 245.966
    design_point_m: 424.416
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 356.991, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 11, at_m: 240.706, length_m: 11.38}
      - {name: switch 23, at_m: 264.666, length_m: 11.38}
      - {name: switch 38, at_m: 288.626, length_m: 11.38}
      - {name: fouling point, at_m: 330.209, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 169.947, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.459, radius_m: 200}
      - {length_m: 3}
      - {length_m: 11.73, radius_m: 200}
      - {length_m: 17.048}
    snow_from_m: 245.966
    design_point_m: 424.413
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 356.988, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 11, at_m: 240.706, length_m: 11.38}
      - {name: switch 23, at_m: 264.666, length_m: 11.38}
      - {name: switch 39, at_m: 288.626, length_m: 11.38}
      - {name: fouling point, at_m: 331.915, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 170.353, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.351}
      - {length_m: 32.292, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 245.966
    design_point_m: 424.819
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 357.394, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 2, at_m: 82.506, length_m: 11.38}
      - {name: switch 5, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 11, at_m: 240.706, length_m: 11.38}
      - {name: switch 23, at_m: 264.666, length_m: 11.38}
      - {name: switch 39, at_m: 288.626, length_m: 11.38}
      - {name: fouling point, at_m: 332.267, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 170.353, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.351}
      - {length_m: 32.292, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 245.966
    design_point_m: 424.819
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 357.394, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 12, at_m: 240.706, length_m: 11.38}
      - {name: switch 24, at_m: 264.666, length_m: 11.38}
      - {name: switch 40, at_m: 288.626, length_m: 11.38}
      - {name: fouling point, at_m: 332.267, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 169.947, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12.459, radius_m: 200}
      - {length_m: 3}
      - {length_m: 11.73, radius_m: 200}
      - {length_m: 17.048}
    snow_from_m: 245.966
    design_point_m: 424.413
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 356.988, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 12, at_m: 240.706, length_m: 11.38}
      - {name: switch 24, at_m: 264.666, length_m: 11.38}
      - {name: switch 40, at_m: 288.626, length_m: 11.38}
      - {name: fouling point, at_m: 331.915, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 169.95, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.76, radius_m: 200}
      - {length_m: 3}
      - {length_m: 8.49, radius_m: 200}
      - {length_m: 24.99}
    snow_from_m: 245.966
    design_point_m: 424.416
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 356.991, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 12, at_m: 240.706, length_m: 11.38}
      - {name: switch 24, at_m: 264.666, length_m: 11.38}
      - {name: switch 41, at_m: 288.626, length_m: 11.38}
      - {name: fouling point, at_m: 330.209, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 170.355, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 7.205}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 3.689}
    snow_from_m: 245.966
    design_point_m: 424.821
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 357.396, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 12, at_m: 240.706, length_m: 11.38}
      - {name: switch 24, at_m: 264.666, length_m: 11.38}
      - {name: switch 41, at_m: 288.626, length_m: 11.38}
      - {name: fouling point, at_m: 330.562, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 170.917, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 17.69, radius_m: 200}
      - {length_m: 3}
      - {length_m: 41.213, radius_m: 200}
      - {length_m: 7.264}
    snow_from_m: 245.966
    design_point_m: 425.383
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 357.958, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 12, at_m: 240.706, length_m: 11.38}
      - {name: switch 25, at_m: 264.666, length_m: 11.38}
      - {name: fouling point, at_m: 313.154, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 76.351, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 171.898, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.751, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 56.545, radius_m: 200}
      - {length_m: 1.603}
    snow_from_m: 245.966
    design_point_m: 426.364
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 164.521, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 358.939, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 164.017, length_m: 13.483}
      - {name: second retarder 2, at_m: 177.5, length_m: 13.483}
      - {name: second retarder 3, at_m: 190.983, length_m: 13.483}
      - {name: switch 12, at_m: 240.706, length_m: 11.38}
      - {name: switch 25, at_m: 264.666, length_m: 11.38}
      - {name: fouling point, at_m: 314.02, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 185.509, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 18.363, radius_m: 200}
      - {length_m: 3}
      - {length_m: 10.619, radius_m: 200}
      - {length_m: 27.817}
    snow_from_m: 243.777
    design_point_m: 437.786
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 370.361, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 13, at_m: 238.517, length_m: 11.38}
      - {name: switch 26, at_m: 262.477, length_m: 11.38}
      - {name: switch 42, at_m: 286.437, length_m: 11.38}
      - {name: fouling point, at_m: 329.913, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 185.797, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 20.132}
      - {length_m: 25.279, radius_m: 200}
      - {length_m: 14.676}
    snow_from_m: 243.777
    design_point_m: 438.074
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 370.649, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 13, at_m: 238.517, length_m: 11.38}
      - {name: switch 26, at_m: 262.477, length_m: 11.38}
      - {name: switch 42, at_m: 286.437, length_m: 11.38}
      - {name: fouling point, at_m: 330.143, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 186.447, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.012, radius_m: 200}
      - {length_m: 3}
      - {length_m: 36.292, radius_m: 200}
      - {length_m: 10.433}
    snow_from_m: 243.777
    design_point_m: 438.724
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 371.299, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 13, at_m: 238.517, length_m: 11.38}
      - {name: switch 26, at_m: 262.477, length_m: 11.38}
      - {name: switch 43, at_m: 286.437, length_m: 11.38}
      - {name: fouling point, at_m: 339.666, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 187.349, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.339}
      - {length_m: 58.3, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 243.777
    design_point_m: 439.626
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 372.201, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 13, at_m: 238.517, length_m: 11.38}
      - {name: switch 26, at_m: 262.477, length_m: 11.38}
      - {name: switch 43, at_m: 286.437, length_m: 11.38}
      - {name: fouling point, at_m: 340.526, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 188.673, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 28.973}
      - {length_m: 54.355, radius_m: 200}
      - {length_m: 3.595}
    snow_from_m: 243.777
    design_point_m: 440.95
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 373.525, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 13, at_m: 238.517, length_m: 11.38}
      - {name: switch 27, at_m: 262.477, length_m: 11.38}
      - {name: fouling point, at_m: 305.494, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 74.162, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 190.3, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.562, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 87.377, radius_m: 200}
      - {length_m: 1.173}
    snow_from_m: 243.777
    design_point_m: 442.577
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 162.332, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 375.152, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 6, at_m: 106.466, length_m: 11.38}
      - {name: second retarder 1, at_m: 161.828, length_m: 13.483}
      - {name: second retarder 2, at_m: 175.311, length_m: 13.483}
      - {name: second retarder 3, at_m: 188.794, length_m: 13.483}
      - {name: switch 13, at_m: 238.517, length_m: 11.38}
      - {name: switch 27, at_m: 262.477, length_m: 11.38}
      - {name: fouling point, at_m: 306.914, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 202.412, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.276, radius_m: 200}
      - {length_m: 3}
      - {length_m: 35.963, radius_m: 200}
      - {length_m: 12.463}
    snow_from_m: 255.788
    design_point_m: 466.7
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 399.275, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 14, at_m: 250.528, length_m: 11.38}
      - {name: switch 28, at_m: 274.488, length_m: 11.38}
      - {name: switch 44, at_m: 298.448, length_m: 11.38}
      - {name: fouling point, at_m: 341.988, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 203.171, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.449}
      - {length_m: 43.71, radius_m: 200}
      - {length_m: 8.302}
    snow_from_m: 255.788
    design_point_m: 467.459
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 400.034, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 14, at_m: 250.528, length_m: 11.38}
      - {name: switch 28, at_m: 274.488, length_m: 11.38}
      - {name: switch 44, at_m: 298.448, length_m: 11.38}
      - {name: fouling point, at_m: 354.073, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 204.186, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 32.102}
      - {length_m: 43.71, radius_m: 200}
      - {length_m: 2.664}
    snow_from_m: 255.788
    design_point_m: 468.474
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 401.049, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 14, at_m: 250.528, length_m: 11.38}
      - {name: switch 28, at_m: 274.488, length_m: 11.38}
      - {name: switch 45, at_m: 298.448, length_m: 11.38}
      - {name: fouling point, at_m: 354.974, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 205.618, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 2.177}
      - {length_m: 76.731, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 255.788
    design_point_m: 469.906
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 402.481, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 14, at_m: 250.528, length_m: 11.38}
      - {name: switch 28, at_m: 274.488, length_m: 11.38}
      - {name: switch 45, at_m: 298.448, length_m: 11.38}
      - {name: fouling point, at_m: 340.09, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 207.467, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.536}
      - {length_m: 72.787, radius_m: 200}
      - {length_m: 3.394}
    snow_from_m: 255.788
    design_point_m: 471.755
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 404.33, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 14, at_m: 250.528, length_m: 11.38}
      - {name: switch 29, at_m: 274.488, length_m: 11.38}
      - {name: fouling point, at_m: 317.268, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 86.173, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 209.556, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 16.971, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 105.809, radius_m: 200}
      - {length_m: 1.997}
    snow_from_m: 255.788
    design_point_m: 473.844
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 174.343, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 406.419, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 173.839, length_m: 13.483}
      - {name: second retarder 2, at_m: 187.322, length_m: 13.483}
      - {name: second retarder 3, at_m: 200.805, length_m: 13.483}
      - {name: switch 14, at_m: 250.528, length_m: 11.38}
      - {name: switch 29, at_m: 274.488, length_m: 11.38}
      - {name: fouling point, at_m: 319.114, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 227.624, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.112, radius_m: 200}
      - {length_m: 3}
      - {length_m: 65.537, radius_m: 200}
      - {length_m: 6.265}
    snow_from_m: 250.504
    design_point_m: 486.628
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 419.203, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 15, at_m: 245.244, length_m: 11.38}
      - {name: switch 30, at_m: 269.204, length_m: 11.38}
      - {name: switch 46, at_m: 293.164, length_m: 11.38}
      - {name: fouling point, at_m: 336.334, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 229.076, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 27.359}
      - {length_m: 71.447, radius_m: 200}
      - {length_m: 4.56}
    snow_from_m: 250.504
    design_point_m: 488.08
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 420.655, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 15, at_m: 245.244, length_m: 11.38}
      - {name: switch 30, at_m: 269.204, length_m: 11.38}
      - {name: switch 46, at_m: 293.164, length_m: 11.38}
      - {name: fouling point, at_m: 351.431, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 230.747, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 31.929}
      - {length_m: 71.447, radius_m: 200}
      - {length_m: 1.661}
    snow_from_m: 250.504
    design_point_m: 489.751
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 422.326, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 15, at_m: 245.244, length_m: 11.38}
      - {name: switch 30, at_m: 269.204, length_m: 11.38}
      - {name: switch 47, at_m: 293.164, length_m: 11.38}
      - {name: fouling point, at_m: 352.939, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 232.875, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 1.696}
      - {length_m: 104.469, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 250.504
    design_point_m: 491.879
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 424.454, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 15, at_m: 245.244, length_m: 11.38}
      - {name: switch 30, at_m: 269.204, length_m: 11.38}
      - {name: switch 47, at_m: 293.164, length_m: 11.38}
      - {name: fouling point, at_m: 335.574, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 235.534, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 29.831}
      - {length_m: 100.524, radius_m: 200}
      - {length_m: 3.429}
    snow_from_m: 250.504
    design_point_m: 494.538
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 427.113, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 15, at_m: 245.244, length_m: 11.38}
      - {name: switch 31, at_m: 269.204, length_m: 11.38}
      - {name: fouling point, at_m: 311.62, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 51.1, gradient_permille: 47}
      - {length_m: 33.366, gradient_permille: 25}
      - {length_m: 80.889, gradient_permille: 18.36}
      - {length_m: 46.849, gradient_permille: 7.01}
      - {length_m: 238.332, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 39.966}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 33.022, radius_m: 200}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.687, radius_m: 200}
      - {length_m: 82.949}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 133.546, radius_m: 200}
      - {length_m: 3.036}
    snow_from_m: 250.504
    design_point_m: 497.336
    beam_retarders:
      - {name: first, at_m: 54.804, length_m: 25.958, retarder: VZPG-5, count: 2}
      - {name: second, at_m: 169.059, length_m: 39.441, retarder: VZPG-5, count: 3}
      - {name: park, at_m: 429.911, length_m: 16.1, retarder: RNZ-2, count: 3}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: first retarder 1, at_m: 54.3, length_m: 13.483}
      - {name: first retarder 2, at_m: 67.783, length_m: 13.483}
      - {name: switch 3, at_m: 82.506, length_m: 11.38}
      - {name: switch 7, at_m: 133.068, length_m: 11.38}
      - {name: second retarder 1, at_m: 168.555, length_m: 13.483}
      - {name: second retarder 2, at_m: 182.038, length_m: 13.483}
      - {name: second retarder 3, at_m: 195.521, length_m: 13.483}
      - {name: switch 15, at_m: 245.244, length_m: 11.38}
      - {name: switch 31, at_m: 269.204, length_m: 11.38}
      - {name: fouling point, at_m: 314.196, length_m: 0}
