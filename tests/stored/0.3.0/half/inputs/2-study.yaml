# Files that users stored with version 0.3.0 must open in every later version. Never regenerate this folder.
format: 1
scenario: station.yaml
variants:
  - {name: one, set: {forming.locomotives: 2}}
  - {name: two, set: {hump.locomotives: 2}}
