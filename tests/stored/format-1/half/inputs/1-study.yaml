# Files that users stored in format 1 must open in every later version. Never regenerate this folder.
format: 1
scenario: yard.yaml
rates: uah-2012
vary: {hump.locomotives: [1, 2, 3]}
