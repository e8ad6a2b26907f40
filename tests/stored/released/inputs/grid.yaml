format: 1
scenario: yard.yaml
rates: uah-2012
variants:
  - {name: locomotives, vary: {hump.locomotives: [2, 3]}}
  - name: retarders
    vary:
      sorting_park.gradient_permille: [1, 1.5, 2]
      sorting_park.point_retarders.per_m: [0.1, 0.2, 0.3]
