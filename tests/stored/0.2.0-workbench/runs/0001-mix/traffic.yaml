# Written by `humpyard mix`: a scenario to extend, with random trains like the timetable's.
format: 1
traffic:
  arrivals: erlang
  trains_per_day: 2
  arrival_cv: 0
  no_hump_marks: [9]
  transit: {trains_per_day: 0, service_min: 30}
  wagons_per_train: {observed: [50, 60]}
  destinations: 20
  no_hump_train_share: 0.2
  mix: mix.yaml
  runners: []
