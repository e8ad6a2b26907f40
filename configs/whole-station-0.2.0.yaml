# A made-up 1520 mm station from the entry signal to the departure: through trains, a two-group train, pick-up
# trains at set times, transit trains and a departure park. Put your own figures in.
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
    - {name: North section, share: 0.04}
    - {name: South section, share: 0.04}
    - {name: Goods yard, share: 0.03}
  transit: {trains_per_day: 14, service_min: {mean: 30, cv: 0.2}}
receiving_park: {tracks: 6, length_m: 850, inspection_crews: 2}
hump: {locomotives: 2, priority: least_dwell}
interruptions:
  breaks: [{at: "08:00", duration_min: 20}, {at: "20:00", duration_min: 20}]
sorting_park: {tracks: 16, length_m: 950}
forming:
  locomotives: 2
  wagons_per_train: 55
  extra_track_min: 8              # for each further group
  trains:                         # the destinations that are in none leave alone
    - {name: Two groups, destinations: [Poltava, Sumy]}
    - {name: "3501", destinations: [North section], cut_off_times: ["04:00", "16:00"], paths: ["06:10", "18:10"]}
    - {name: "3502", destinations: [South section], cut_off_times: ["07:00", "19:00"], paths: ["09:10", "21:10"]}
    - {name: Trip, destinations: [Goods yard], cut_off_times: ["05:00", "13:00", "21:00"]}
departure_park:
  tracks: 7
  length_m: 850
  inspection_crews: 3
  inspection_min: {mean: 30, cv: 0.2}
  locomotive_wait_min: {mean: 15, cv: 1}
  headway_min: 8
