# A design runner of the rules VSN 207-89.
format: 1
name: Good runner
wagon: gondola
mass_t: 70
basic_n_kn: 0.8
