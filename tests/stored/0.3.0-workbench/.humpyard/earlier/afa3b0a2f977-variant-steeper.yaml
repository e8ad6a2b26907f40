format: 1
extends: hump.yaml
name: Steeper
