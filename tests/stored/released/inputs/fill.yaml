format: 1
scenario: yard.yaml
job: fill
cuts: 200
vary: {sorting_park.gradient_permille: [0.6, 1]}
