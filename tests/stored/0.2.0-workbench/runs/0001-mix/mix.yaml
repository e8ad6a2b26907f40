# Written by `humpyard mix`. Resistances, and whatever the timetable lacks, are the standard mix's.
format: 1
name: Derived from a timetable
cut_wagons: [0.521, 0.17, 0.084, 0.056, 0.052, 0.024, 0.031, 0.027, 0.016, 0.019]
wagon_types:
  - {wagon: gondola, share: 0.612}
  - {wagon: gondola_8, share: 0.001}
  - {wagon: tank, share: 0.13}
  - {wagon: tank_8, share: 0.005}
  - {wagon: covered, share: 0.087}
  - {wagon: flat, share: 0.024}
  - {wagon: hopper, share: 0.141}
mass_classes:
  - {from_t: 22, to_t: 28, share: 0.304, basic_n_kn: 1.75, basic_sd_n_kn: 0.67}
  - {from_t: 28, to_t: 44, share: 0.022, basic_n_kn: 1.54, basic_sd_n_kn: 0.59}
  - {from_t: 44, to_t: 60, share: 0.031, basic_n_kn: 1.4, basic_sd_n_kn: 0.5}
  - {from_t: 60, to_t: 72, share: 0.08, basic_n_kn: 1.25, basic_sd_n_kn: 0.38}
  - {from_t: 72, to_t: 92, share: 0.563, basic_n_kn: 1.23, basic_sd_n_kn: 0.35}
