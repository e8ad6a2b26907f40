# A station described by its own timetable and distances. The tutorial starts from this file.
format: 1
name: My station
traffic:
  timetable: station-trains.csv   # CSV or xlsx; a row a cut, a row a wagon, or a row a train
  lateness_min: {mean: 15, cv: 1}
receiving_park: {tracks: 7, length_m: 900, inspection_crews: 2}
hump:
  locomotives: 1
  push_m: 300                     # from the receiving park to the crest
  throat_m: 250                   # the receiving park's far throat
  humping_speed_m_s: 1.4
interruptions:
  breaks: [{at: "08:00", duration_min: 20}, {at: "20:00", duration_min: 20}]
sorting_park: {tracks: 18, length_m: 950}
forming: {locomotives: 2, wagons_per_train: 55, transfer_m: 1400}
