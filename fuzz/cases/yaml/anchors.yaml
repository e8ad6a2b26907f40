format: 1
extends: station
hump: &a {push_m: 2,5, gap_min: {min: 1, max: 2}}  # note
forming:
  <<: {locomotives: 2}
  trains:
    - {name: "a", destinations: [Kyiv], cut_off_times: ['08:00']}
