# A design runner of the rules VSN 207-89.
format: 1
name: Bad runner
wagon: gondola
mass_t: 25
basic_n_kn: 4.0
