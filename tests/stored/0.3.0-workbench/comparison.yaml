# The workbench writes this file anew for each comparison of variants.
format: 1
scenario: hump.yaml
job: check
variants:
  # from variant-steeper.yaml
  - name: Steeper
    set:
      route.profile.0.gradient_permille: 44
