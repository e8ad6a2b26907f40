# Figures from the design rules VSN 207-89, as given by Berestov, Ohar, Shapoval and Kutsenko (2009).
format: 1
name: Four-axle gondola
length_m: 13.92
axles_at_m: [0, 1.85, 8.65, 10.5]
area_m2: 8.5
air_coefficients: [1.36, 1.68, 1.83, 1.76, 1.11, 0.43, 0.1]
following_air_coefficients: [0.5, 0.69, 0.82, 0.88, 0.8, 0.43, 0.1]
