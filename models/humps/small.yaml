# From scripts/catalogue-humps.sh: `design hump-brief` with sorting_tracks=16 wagons_per_day=1400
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
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 72.97, gradient_permille: 7}
      - {length_m: 125.235, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.046, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 74.577, radius_m: 200}
      - {length_m: 2.118}
    snow_from_m: 127.29
    design_point_m: 296.025
    beam_retarders:
      - {name: first, at_m: 99.59, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 234.85, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 97.806, length_m: 11.492}
      - {name: first retarder 2, at_m: 109.298, length_m: 11.492}
      - {name: switch 4, at_m: 122.03, length_m: 11.38}
      - {name: fouling point, at_m: 157.906, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 72.97, gradient_permille: 7}
      - {length_m: 123.697, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.046, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.413}
      - {length_m: 51.784, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 127.29
    design_point_m: 294.487
    beam_retarders:
      - {name: first, at_m: 99.59, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 233.312, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 97.806, length_m: 11.492}
      - {name: first retarder 2, at_m: 109.298, length_m: 11.492}
      - {name: switch 4, at_m: 122.03, length_m: 11.38}
      - {name: switch 8, at_m: 145.99, length_m: 11.38}
      - {name: fouling point, at_m: 181.855, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 72.97, gradient_permille: 7}
      - {length_m: 122.8, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.046, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.243}
      - {length_m: 28.99, radius_m: 200}
      - {length_m: 1.107}
    snow_from_m: 127.29
    design_point_m: 293.59
    beam_retarders:
      - {name: first, at_m: 99.59, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 232.415, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 97.806, length_m: 11.492}
      - {name: first retarder 2, at_m: 109.298, length_m: 11.492}
      - {name: switch 4, at_m: 122.03, length_m: 11.38}
      - {name: switch 8, at_m: 145.99, length_m: 11.38}
      - {name: switch 14, at_m: 169.95, length_m: 11.38}
      - {name: fouling point, at_m: 208.214, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 72.97, gradient_permille: 7}
      - {length_m: 122.506, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.046, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.562}
      - {length_m: 4.032, radius_m: 200}
      - {length_m: 22.452}
    snow_from_m: 127.29
    design_point_m: 293.296
    beam_retarders:
      - {name: first, at_m: 99.59, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 232.121, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 97.806, length_m: 11.492}
      - {name: first retarder 2, at_m: 109.298, length_m: 11.492}
      - {name: switch 4, at_m: 122.03, length_m: 11.38}
      - {name: switch 8, at_m: 145.99, length_m: 11.38}
      - {name: switch 14, at_m: 169.95, length_m: 11.38}
      - {name: fouling point, at_m: 207.969, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 63.022, gradient_permille: 7}
      - {length_m: 115.902, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.098, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 54.402, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 117.342
    design_point_m: 276.744
    beam_retarders:
      - {name: first, at_m: 89.642, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 215.569, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 87.858, length_m: 11.492}
      - {name: first retarder 2, at_m: 99.35, length_m: 11.492}
      - {name: switch 5, at_m: 112.082, length_m: 11.38}
      - {name: switch 9, at_m: 136.042, length_m: 11.38}
      - {name: fouling point, at_m: 180.263, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 63.022, gradient_permille: 7}
      - {length_m: 115.087, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.098, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.575}
      - {length_m: 21.381, radius_m: 200}
      - {length_m: 8.631}
    snow_from_m: 117.342
    design_point_m: 275.929
    beam_retarders:
      - {name: first, at_m: 89.642, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 214.754, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 87.858, length_m: 11.492}
      - {name: first retarder 2, at_m: 99.35, length_m: 11.492}
      - {name: switch 5, at_m: 112.082, length_m: 11.38}
      - {name: switch 9, at_m: 136.042, length_m: 11.38}
      - {name: fouling point, at_m: 179.522, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 63.022, gradient_permille: 7}
      - {length_m: 114.67, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.098, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.377, radius_m: 200}
      - {length_m: 3}
      - {length_m: 25.476, radius_m: 200}
      - {length_m: 15.317}
    snow_from_m: 117.342
    design_point_m: 275.512
    beam_retarders:
      - {name: first, at_m: 89.642, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 214.337, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 87.858, length_m: 11.492}
      - {name: first retarder 2, at_m: 99.35, length_m: 11.492}
      - {name: switch 5, at_m: 112.082, length_m: 11.38}
      - {name: switch 10, at_m: 136.042, length_m: 11.38}
      - {name: fouling point, at_m: 173.584, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 63.022, gradient_permille: 7}
      - {length_m: 114.562, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.098, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.266, radius_m: 200}
      - {length_m: 3}
      - {length_m: 6.343, radius_m: 200}
      - {length_m: 20.453}
    snow_from_m: 117.342
    design_point_m: 275.404
    beam_retarders:
      - {name: first, at_m: 89.642, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 214.229, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 2, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 87.858, length_m: 11.492}
      - {name: first retarder 2, at_m: 99.35, length_m: 11.492}
      - {name: switch 5, at_m: 112.082, length_m: 11.38}
      - {name: switch 10, at_m: 136.042, length_m: 11.38}
      - {name: fouling point, at_m: 173.546, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 63.022, gradient_permille: 7}
      - {length_m: 114.562, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.098, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.266, radius_m: 200}
      - {length_m: 3}
      - {length_m: 6.343, radius_m: 200}
      - {length_m: 20.453}
    snow_from_m: 117.342
    design_point_m: 275.404
    beam_retarders:
      - {name: first, at_m: 89.642, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 214.229, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 87.858, length_m: 11.492}
      - {name: first retarder 2, at_m: 99.35, length_m: 11.492}
      - {name: switch 6, at_m: 112.082, length_m: 11.38}
      - {name: switch 11, at_m: 136.042, length_m: 11.38}
      - {name: fouling point, at_m: 173.546, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 63.022, gradient_permille: 7}
      - {length_m: 114.67, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.098, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.377, radius_m: 200}
      - {length_m: 3}
      - {length_m: 25.476, radius_m: 200}
      - {length_m: 15.317}
    snow_from_m: 117.342
    design_point_m: 275.512
    beam_retarders:
      - {name: first, at_m: 89.642, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 214.337, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 87.858, length_m: 11.492}
      - {name: first retarder 2, at_m: 99.35, length_m: 11.492}
      - {name: switch 6, at_m: 112.082, length_m: 11.38}
      - {name: switch 11, at_m: 136.042, length_m: 11.38}
      - {name: fouling point, at_m: 173.584, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 63.022, gradient_permille: 7}
      - {length_m: 115.087, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.098, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 24.575}
      - {length_m: 21.381, radius_m: 200}
      - {length_m: 8.631}
    snow_from_m: 117.342
    design_point_m: 275.929
    beam_retarders:
      - {name: first, at_m: 89.642, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 214.754, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 87.858, length_m: 11.492}
      - {name: first retarder 2, at_m: 99.35, length_m: 11.492}
      - {name: switch 6, at_m: 112.082, length_m: 11.38}
      - {name: switch 12, at_m: 136.042, length_m: 11.38}
      - {name: fouling point, at_m: 179.522, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 63.022, gradient_permille: 7}
      - {length_m: 115.902, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 15.098, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 54.402, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 117.342
    design_point_m: 276.744
    beam_retarders:
      - {name: first, at_m: 89.642, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 215.569, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 87.858, length_m: 11.492}
      - {name: first retarder 2, at_m: 99.35, length_m: 11.492}
      - {name: switch 6, at_m: 112.082, length_m: 11.38}
      - {name: switch 12, at_m: 136.042, length_m: 11.38}
      - {name: fouling point, at_m: 180.263, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 72.97, gradient_permille: 7}
      - {length_m: 122.506, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.046, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 11.562}
      - {length_m: 4.032, radius_m: 200}
      - {length_m: 22.452}
    snow_from_m: 127.29
    design_point_m: 293.296
    beam_retarders:
      - {name: first, at_m: 99.59, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 232.121, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 97.806, length_m: 11.492}
      - {name: first retarder 2, at_m: 109.298, length_m: 11.492}
      - {name: switch 7, at_m: 122.03, length_m: 11.38}
      - {name: switch 13, at_m: 145.99, length_m: 11.38}
      - {name: switch 15, at_m: 169.95, length_m: 11.38}
      - {name: fouling point, at_m: 207.969, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 72.97, gradient_permille: 7}
      - {length_m: 122.8, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.046, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 8.243}
      - {length_m: 28.99, radius_m: 200}
      - {length_m: 1.107}
    snow_from_m: 127.29
    design_point_m: 293.59
    beam_retarders:
      - {name: first, at_m: 99.59, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 232.415, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 97.806, length_m: 11.492}
      - {name: first retarder 2, at_m: 109.298, length_m: 11.492}
      - {name: switch 7, at_m: 122.03, length_m: 11.38}
      - {name: switch 13, at_m: 145.99, length_m: 11.38}
      - {name: switch 15, at_m: 169.95, length_m: 11.38}
      - {name: fouling point, at_m: 208.214, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 72.97, gradient_permille: 7}
      - {length_m: 123.697, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.046, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.283, radius_m: 200}
      - {length_m: 0.137}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 10.413}
      - {length_m: 51.784, radius_m: 200}
      - {length_m: 1}
    snow_from_m: 127.29
    design_point_m: 294.487
    beam_retarders:
      - {name: first, at_m: 99.59, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 233.312, length_m: 9.85, retarder: RNZ-2M, count: 2}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 97.806, length_m: 11.492}
      - {name: first retarder 2, at_m: 109.298, length_m: 11.492}
      - {name: switch 7, at_m: 122.03, length_m: 11.38}
      - {name: switch 13, at_m: 145.99, length_m: 11.38}
      - {name: fouling point, at_m: 181.855, length_m: 0}
  - crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
    profile:
      - {length_m: 39.86, gradient_permille: 40.38}
      - {length_m: 11.16, gradient_permille: 15.41}
      - {length_m: 72.97, gradient_permille: 7}
      - {length_m: 125.235, gradient_permille: 1}
      - {length_m: 696.8, gradient_permille: 0.6}
    plan:
      - {length_m: 30.26}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 6.42}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 25.046, radius_m: 200}
      - {length_m: 30.484}
      - {length_m: 17.54, switches: 1, angle_deg: 4.73}
      - {length_m: 12}
      - {length_m: 74.577, radius_m: 200}
      - {length_m: 2.118}
    snow_from_m: 127.29
    design_point_m: 296.025
    beam_retarders:
      - {name: first, at_m: 99.59, length_m: 19.417, retarder: NK-114-3, count: 2}
      - {name: park, at_m: 234.85, length_m: 9.85, retarder: RNZ-2M, count: 2}
    catch_position: {power_m: 0.45, count: 1}
    separating_sections:
      - {name: switch 1, at_m: 25, length_m: 11.38}
      - {name: switch 3, at_m: 48.96, length_m: 11.38}
      - {name: first retarder 1, at_m: 97.806, length_m: 11.492}
      - {name: first retarder 2, at_m: 109.298, length_m: 11.492}
      - {name: switch 7, at_m: 122.03, length_m: 11.38}
      - {name: fouling point, at_m: 157.906, length_m: 0}
