# The flagship of version 0.1.0, by grids. A folder that was begun with it goes on with it.
# The baseline is the yard as it is: standard tracks, and a park position with aimed braking.
format: 1
name: Which retarder scheme pays in the reference yard?
scenario: reference
job: run
rates: uah-2012               # many of these prices are assumed; copy them and put yours in
set:                          # for the baseline and every variant
  weather.climate: temperate  # a run passes through the whole year's weather
  run.days: 90
  run.replications: 6
precision: {ci95: 30000, max_replications: 48}   # more replications for the best variant and its ties
variants:
  - name: second position
    set: {sorting_park.second_position: {at_m: 250, power_m: 0.7}}
  - name: skates
    set: {sorting_park.skates: {attended_share: 0.8}}
  - name: slower aim          # buys nothing: it trades damage for windows
    vary: {sorting_park.park_retarder.aim_speed_m_s: [1.0, 1.2]}
  - name: retarders
    set: {sorting_park.park_retarder.control: fixed}
    vary:
      sorting_park.gradient_permille: [0.6, 1, 1.5, 2, 2.5, 3, 3.5]
      sorting_park.point_retarders.per_m: {from: 0, to: 1, step: 0.1}
  - name: boosters
    set: {sorting_park.park_retarder.control: fixed, sorting_park.point_retarders.kind: booster}
    vary:
      sorting_park.gradient_permille: [0.6, 1, 1.5, 2]
      sorting_park.point_retarders.per_m: [0.05, 0.1, 0.2, 0.3, 0.4]
