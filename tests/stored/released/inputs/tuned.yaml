format: 1
scenario: yard.yaml
rates: uah-2012-ranges
yard: existing
trains_per_day: [30]
tuning: {budget: 3}
variants:
  - {name: one, tune: {hump.humping_speed_m_s: {min: 1, max: 1.9}}}
  - {name: two, set: {hump.locomotives: 2}}
