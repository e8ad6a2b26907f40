# Figures from the design rules VSN 207-89, as given by Berestov, Ohar, Shapoval and Kutsenko (2009).
format: 1
name: Four-axle covered wagon
length_m: 14.73
axles_at_m: [0, 1.85, 10, 11.85]
area_m2: 9.7
air_coefficients: [1.12, 1.46, 1.64, 1.58, 0.92, 0.29, 0.1]
following_air_coefficients: [0.22, 0.38, 0.56, 0.67, 0.85, 0.29, 0.1]
