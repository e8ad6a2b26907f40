# The flagship of version 0.2.0, which doubts only prices. A folder that was begun with it goes on with it.
# The baseline is the yard as it is: standard tracks, and a park position with aimed braking.
format: 1
name: Which retarder scheme pays in the reference yard?
scenario: reference
job: run
rates: uah-2012-ranges        # many of these prices are assumed; copy them and put yours in
yard: existing                # `flagship-new` asks the same of a yard that is still to be built
trains_per_day: [12, 32, 42]  # besides its own 22
set:                          # for the baseline and every variant
  weather.climate: temperate  # a run passes through the whole year's weather
  run: {days: 60, warm_up_days: 4, replications: 12, saturated_trains: 150}
  sorting_park.point_retarders: {pull_out: {max_km_h: 18}, failed_share: 0.05}   # the share is assumed
tuning: {replications: 2}
variants:
  - name: aim                 # buys nothing: it trades damage for windows
    tune:
      sorting_park.park_retarder.aim_speed_m_s: {min: 0, max: 1.8}
  - name: second position
    set: {sorting_park.second_position: {power_m: 0.7}}
    tune:
      sorting_park.park_retarder.aim_speed_m_s: {min: 0, max: 1.8}
      sorting_park.second_position.at_m: {min: 50, max: 600}
  - name: skates
    set: {sorting_park.skates: {attended_share: 0.8}}
    tune:
      sorting_park.park_retarder.aim_speed_m_s: {min: 0, max: 2.5}
  - name: retarders
    set: {sorting_park.park_retarder.control: fixed}
    tune:
      sorting_park.gradient_permille: {min: 0, max: 3.5}
      sorting_park.point_retarders.per_m: {min: 0.01, max: 0.6}
      sorting_park.point_retarders.control_speed_m_s: {min: 0.8, max: 2.2}
      sorting_park.park_retarder.exit_speed_m_s: {min: 0.8, max: 3}
  - name: boosters
    set: {sorting_park.park_retarder.control: fixed, sorting_park.point_retarders.kind: booster}
    tune:
      sorting_park.gradient_permille: {min: 0, max: 2.5}
      sorting_park.point_retarders.per_m: {min: 0.01, max: 0.4}
      sorting_park.point_retarders.control_speed_m_s: {min: 0.8, max: 2.2}
      sorting_park.park_retarder.exit_speed_m_s: {min: 0.8, max: 3}
