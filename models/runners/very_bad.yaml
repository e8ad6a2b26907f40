# A design runner of the rules VSN 207-89.
format: 1
name: Very bad runner
wagon: gondola
mass_t: 22
basic_n_kn: 4.5
