# The reference yard: a medium hump in line with its parks. Copy this file and put your own figures in.
# Any key may be left out; `humpyard schema --markdown` lists them all, with their defaults.
format: 1
name: The reference yard
rolling: sorting_tracks       # norms: no physics; whole_route: from the crest
run: {warm_up_days: 10, replications: 8, seed: 1}   # `days` left out: 120, or a whole timetable
weather: {temperature_c: 10, wind_m_s: 0}   # or {climate: temperate}

traffic:
  trains_per_day: 22          # Poisson; or `timetable: trains.csv` for your own trains
  wagons_per_train: 55        # or {mean: 55, cv: 0.1}, {min: 45, max: 60}, {observed: [52, 57, 49]}
  destinations: 20            # assumed; or a list of {name, share, tracks}
  no_hump_train_share: 0.2

receiving_park:
  tracks: 6
  length_m: 850               # assumed
  inspection_crews: 2         # assumed; a train takes 0.4 min a wagon unless `inspection_min` is given

hump:
  locomotives: 1
  push_tracks: 2
  # The published interval is 21.14 min before trimming. These assumed distances split it into
  # approach 6.46, push 3.0, humping 9.27 and no-hump wagons 0.2 × 12. Or give `approach_min` and so on.
  throat_m: 340
  push_m: 270
  humping_speed_m_s: 1.4
  no_hump: {method: hump_locomotive, extra_min: 12}

sorting_park:
  tracks: 22                  # the two that no destination uses take overflow
  length_m: 900
  gradient_permille: 0.6      # of the first 400 m
  park_retarder: {control: aimed}   # or fixed, which goes with point retarders
  point_retarders: {per_m: 0}

forming:
  locomotives: 1
  wagons_per_train: 55
  transfer_min: 20            # assumed
