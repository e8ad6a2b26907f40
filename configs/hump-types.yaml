# Standard, special-profile and combined humps in money, over a year's weather.
format: 1
name: Which kind of hump pays?
scenario: reference
job: run
rates: uah-2012
set: {rolling: whole_route, weather.climate: temperate, run.days: 365}
baseline: {hump.design: medium}   # two positions of beam retarders
variants:
  - name: special profile         # point retarders on the descent
    set: {hump.design: medium-special}
  - name: combined by season      # two descents and no second position; the low one in warm weather
    set: {hump.design: medium-high, hump.low_descent: {design: medium-low, min_temperature_c: 5}}
  - name: combined by load        # the low descent for trains of heavy wagons
    set: {hump.design: medium-high, hump.low_descent: {design: medium-low, min_wagon_mass_t: 65}}
