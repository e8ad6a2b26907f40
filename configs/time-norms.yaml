# A busy yard described by time norms alone, with the usual interruptions. No physics is involved.
format: 1
name: A busy yard by time norms
rolling: norms
traffic: {arrivals: erlang, arrival_cv: 0.8, trains_per_day: 55, wagons_per_train: {mean: 55, cv: 0.1}}
receiving_park: {tracks: 8, inspection_crews: 2, inspection_min: {mean: 20, cv: 0.3}}
hump:
  locomotives: 2
  approach_min: 5
  push_min: 6
  humping_min: {min: 8, max: 11}
  trimming: {policy: every_n_trains, trains: 3, per_train_min: 3.3}
interruptions:
  breaks:                     # two crew changes, and retarder maintenance
    - {at: "08:00", duration_min: 15}
    - {at: "11:00", duration_min: 30}
    - {at: "20:00", duration_min: 15}
  servicing: {every_h: 24, duration_min: 45}
  route_conflicts: {share: 0.2, delay_min: {mean: 3, cv: 0.5}}
  failures: {mean_between_h: 12, repair_min: {mean: 20, cv: 1}}
sorting_park: {tracks: 22, length_m: 1100}
forming: {locomotives: 2, transfer_min: 20}
