# A design runner of the rules VSN 207-89.
format: 1
name: Very good runner
wagon: gondola
mass_t: 85
basic_n_kn: 0.5
