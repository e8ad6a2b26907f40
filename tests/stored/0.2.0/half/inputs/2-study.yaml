# Files that users stored with version 0.2.0 must open in every later version. Never regenerate this folder.
format: 1
scenario: station.yaml
rates: uah-2012-ranges
yard: existing
tuning: {budget: 4}
variants:
  - {name: one, tune: {hump.humping_speed_m_s: {min: 1, max: 1.9}}}
  - {name: two, set: {hump.locomotives: 2}, tune: {hump.humping_speed_m_s: {min: 1, max: 1.9}}}
