format: 1
rolling: norms
run: {days: 7, warm_up_days: 1, replications: 2, saturated_trains: 12}
traffic:
  trains_per_day: 6
  scale: 1.2
  by_weekday: [1, 1, 1, 1, 1, 0.5, 0.5]
  destinations: [{name: X, share: 0.1}, {name: Y, share: 0.9}]
  transit: {trains_per_day: 4}
hump: {priority: least_dwell, least_dwell: {patience_h: 6}, rehumping: {overflow: unless_full}}
sorting_park: {tracks: 4}
forming:
  dispatch: when_ready
  dispatcher: {coming_min: 90, queue_min: 10}
  path_reserve_min: 45
  transfer_min: 20
  transfer_train_share: 0.8
  trains: [{name: Pick-up, destinations: [X], paths: ["12:00"]}]
departure_park: {tracks: 2, headway_min: 10}
