# The published grid of gradient against density, on the calibrated track.
format: 1
name: The published filling grid
scenario: published-track
job: fill
cuts: 10000
pareto: [safe_coupling_share, fill_share]
vary:
  sorting_park.gradient_permille: [0.6, 1, 1.5, 2, 2.5, 3, 3.5]
  sorting_park.point_retarders.per_m: {from: 0, to: 1, step: 0.1}
