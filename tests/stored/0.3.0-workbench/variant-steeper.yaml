format: 1
extends: hump.yaml
name: Steeper
route:
  profile:
    - {length_m: 40, gradient_permille: 46}
    - {length_m: 17, gradient_permille: 18}
    - {length_m: 33, gradient_permille: 8}
    - {length_m: 125, gradient_permille: 1.5}
    - {length_m: 700, gradient_permille: 0.6}
