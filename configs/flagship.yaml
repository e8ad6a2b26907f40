# Which retarder scheme should the reference yard buy?   humpyard study flagship --out flagship
# The baseline is the yard as it is: standard tracks, and a park position with aimed braking.
format: 1
name: Which retarder scheme pays in the reference yard?
scenario: reference
job: run
rates: uah-2012-prices        # many of these prices are assumed; copy them and put yours in
yard: existing                # `flagship-new` asks the same of a yard that is still to be built
trains_per_day: [12, 32, 42]  # besides its own 22
set:                          # for the baseline and every variant
  weather.climate: temperate  # a run passes through the whole year's weather
  run: {days: 60, warm_up_days: 4, replications: 8, saturated_trains: 150}
  sorting_park.point_retarders: {pull_out: {max_km_h: 18}, failed_share: 0.05}   # the share is assumed
tuning: {replications: 2}
doubts:
  hump.trimming.push_km_h: {min: 3, max: 8}   # assumed, as the usual 7 is
  damage.scale: {mean: 0.022, cv: 0.5}        # it rests on one field count; the spread is assumed
  # Any errors within these ranges give the mean and the scatter of the 80 observed couplings, at 95%.
  sorting_park.park_retarder.exit_sd_m_s: {min: 0.1, max: 0.24}
  sorting_park.park_retarder.rollability_sd_n_kn: {min: 0.17, max: 0.35}
  sorting_park.park_retarder.wind_sd_m_s: {min: 0, max: 1.5}
doubt_sample: {draws: 30, leaders: 6}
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
  - name: retarders with aiming
    tune:
      sorting_park.gradient_permille: {min: 0.3, max: 3}
      sorting_park.point_retarders.per_m: {min: 0.01, max: 0.4}
      sorting_park.point_retarders.control_speed_m_s: {min: 0.8, max: 2.2}
      sorting_park.park_retarder.aim_speed_m_s: {min: 0.4, max: 1.8}
  - name: boosters with aiming
    set: {sorting_park.point_retarders.kind: booster}
    tune:
      sorting_park.gradient_permille: {min: 0, max: 2}
      sorting_park.point_retarders.per_m: {min: 0.01, max: 0.3}
      sorting_park.point_retarders.control_speed_m_s: {min: 0.6, max: 2.2}
      sorting_park.park_retarder.aim_speed_m_s: {min: 0.4, max: 1.8}
