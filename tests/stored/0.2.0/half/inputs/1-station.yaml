format: 1
rolling: norms
run: {days: 4, warm_up_days: 1, replications: 2, saturated_trains: 12}
traffic:
  timetable: {file: trains.csv, columns: {wagons: Count}}
sorting_park: {tracks: 4, assignment: flexible, opening_stock: empty}
forming:
  wagons_per_train: 40
  trains: [{name: Pick-up, destinations: [X, Y], cut_off_times: ["10:00"], paths: ["12:00"]}]
departure_park: {tracks: 2}
