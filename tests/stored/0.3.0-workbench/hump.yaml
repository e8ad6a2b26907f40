# An existing hump's hardest route, for `humpyard roll` and `humpyard check`. Distances run from the crest.
format: 1
name: A small hump with one descent position
method: axle                  # or tabular, the hand method
class: small
weather: {temperature_c: -12, wind_m_s: 3, wind_angle_deg: 20}    # winter, with a headwind
summer: {temperature_c: 25, wind_m_s: 3, wind_angle_deg: 180}
humping_speed_m_s: 1.2
runners:                      # with no `braking_m: {first: 0.9}`, `check` finds the best braking
  - {runner: very_bad}
  - {runner: good}
route:
  crest: {approach_permille: 8, approach_radius_m: 350, radius_m: 250}
  profile:
    - {length_m: 40, gradient_permille: 42}
    - {length_m: 17, gradient_permille: 18}
    - {length_m: 33, gradient_permille: 8}
    - {length_m: 125, gradient_permille: 1.5}
    - {length_m: 700, gradient_permille: 0.6}
  plan:
    - {length_m: 30}
    - {length_m: 17.54, switches: 1, angle_deg: 4.73}
    - {length_m: 11, radius_m: 200}
    - {length_m: 36}
    - {length_m: 17.54, switches: 1, angle_deg: 4.73}
    - {length_m: 6.42}
    - {length_m: 17.54, switches: 1, angle_deg: 4.73}
    - {length_m: 60, radius_m: 200}
  snow_from_m: 94
  design_point_m: 266
  beam_retarders:
    - {name: first, at_m: 61, length_m: 25.96, retarder: VZPG-5, count: 2}
    - {name: park, at_m: 198, length_m: 16.1, retarder: RNZ-2, count: 3}
example:   # its values are marked until they are changed or confirmed
  name: hump-case
  confirmed: [class]
