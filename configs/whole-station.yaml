# A made-up 1520 mm station from the entry signal to the departure: through trains, a two-group train, pick-up trains
# that are sorted into order, transit trains, three lines, a goods yard and a wagon depot. Put your own figures in.
format: 1
name: A whole station
traffic:
  arrivals: erlang                # or `timetable`, with `consists` and `formation_plan` for your train lists
  trains_per_day: 36
  wagons_per_train: {min: 45, max: 57}
  destinations:
    - {name: Kyiv, share: 0.17, tracks: [1, 2]}
    - {name: Odesa, share: 0.15, tracks: [3, 4]}
    - {name: Kharkiv, share: 0.12}
    - {name: Lviv, share: 0.10}
    - {name: Dnipro, share: 0.10}
    - {name: Kryvyi Rih, share: 0.09}
    - {name: Koziatyn, share: 0.07}
    - {name: Poltava, share: 0.05}
    - {name: Sumy, share: 0.04}
    - {name: North 1, share: 0.015, tracks: [12]}   # the stations of a section gather mixed on one track
    - {name: North 2, share: 0.010, tracks: [12]}
    - {name: North 3, share: 0.010, tracks: [12]}
    - {name: North 4, share: 0.005, tracks: [12]}
    - {name: South 1, share: 0.015, tracks: [13]}
    - {name: South 2, share: 0.015, tracks: [13]}
    - {name: South 3, share: 0.010, tracks: [13]}
    - {name: Goods yard, share: 0.03, local: {placing_times: ["07:00", "19:00"], trip_min: 40, stay_h: 6}}
    - {name: Depot, share: 0, local: {placing_times: ["09:00"], trip_min: 25, stay_h: 20}}
  repairs: {share: 0.005, destination: Depot}
  transit: {trains_per_day: 14, service_min: {mean: 30, cv: 0.2}}
receiving_park: {tracks: 6, length_m: 850, inspection_crews: 2}
hump: {locomotives: 2, priority: least_dwell}
interruptions:
  breaks:                         # the change of shifts
    - {at: "08:00", duration_min: 20, stops: [hump, tail, crews]}
    - {at: "20:00", duration_min: 20, stops: [hump, tail, crews]}
sorting_park: {tracks: 17, length_m: 950}
forming:
  locomotives: 2
  wagons_per_train: 55
  extra_track_min: 8              # for each further group
  trains:                         # the destinations that are in none leave alone
    - {name: Two groups, destinations: [Poltava, Sumy]}
    - name: "3501"
      destinations: [North 1, North 2, North 3, North 4]
      in_order: {tracks: 3}
      cut_off_times: ["02:30", "14:30"]
      paths: ["06:10", "18:10"]
    - name: "3502"
      destinations: [South 1, South 2, South 3]
      in_order: {tracks: 3}
      cut_off_times: ["05:30", "17:30"]
      paths: ["09:10", "21:10"]   # add `days: [mon, wed, fri]` for a train that does not run daily
departure_park:
  tracks: 7
  length_m: 850
  inspection_crews: 3
  inspection_min: {mean: 30, cv: 0.2}
  locomotive_wait_min: {mean: 15, cv: 1}
  directions:
    - name: Northern line
      destinations: [Kyiv, Lviv, Koziatyn, North 1, North 2, North 3, North 4]
      headway_min: 8
      transit_share: 0.5
    - name: Eastern line
      destinations: [Kharkiv, Poltava, Sumy]
      headway_min: 20
      transit_share: 0.2
    - name: Southern line
      destinations: [Odesa, Dnipro, Kryvyi Rih, South 1, South 2, South 3]
      headway_min: 10
      transit_share: 0.3
