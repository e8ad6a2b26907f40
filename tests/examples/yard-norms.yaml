format: 1
name: Two hump locomotives, time norms only
rolling: norms
run: {days: 120, warm_up_days: 10, replications: 8, seed: 1}
traffic:
  arrivals: poisson
  trains_per_day: 60
  wagons_per_train: 55
  destinations: 20
  no_hump_train_share: 0
receiving_park:
  tracks: 8
  inspection_crews: 2
  inspection_min: {mean: 20, cv: 0.3}
hump:
  locomotives: 2
  push_tracks: 2
  approach_min: 5
  push_min: 6
  humping_min: 10
  gap_min: 1
  no_hump: {method: hump_locomotive, extra_min: 12}
  trimming: {policy: every_n_trains, trains: 3, per_train_min: 4}
sorting_park:
  tracks: 22
  length_m: 1100
forming:
  locomotives: 2
  wagons_per_train: 55
  forming_min: 6.4
  transfer_min: 20
