# Part of the calibration in `published-track`: the observed traffic, with one fitted rollability for all wagons.
format: 1
extends: observed
name: The observed traffic with one calibrated rollability
mass_classes:
  - {from_t: 22, to_t: 28, share: 0.304, basic_n_kn: 1.70, basic_sd_n_kn: 0.49}
  - {from_t: 28, to_t: 44, share: 0.022, basic_n_kn: 1.70, basic_sd_n_kn: 0.49}
  - {from_t: 44, to_t: 60, share: 0.031, basic_n_kn: 1.70, basic_sd_n_kn: 0.49}
  - {from_t: 60, to_t: 72, share: 0.080, basic_n_kn: 1.70, basic_sd_n_kn: 0.49}
  - {from_t: 72, to_t: 92, share: 0.563, basic_n_kn: 1.70, basic_sd_n_kn: 0.49}
