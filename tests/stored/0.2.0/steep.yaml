format: 1
rates: uah-2012
trains_per_day: [10]
set: {run: {days: 3, warm_up_days: 1, replications: 2, saturated_trains: 12}}
variants:
  - {name: steep, set: {sorting_park.profile: [{length_m: 900, gradient_permille: 4}]}}
  - {name: cliff, set: {sorting_park.profile: [{length_m: 900, gradient_permille: 30}]}}
