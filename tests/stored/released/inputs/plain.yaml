format: 1
scenario: yard.yaml
vary: {hump.locomotives: [1, 2]}
