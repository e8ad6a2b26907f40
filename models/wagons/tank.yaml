# Figures from the design rules VSN 207-89, as given by Berestov, Ohar, Shapoval and Kutsenko (2009).
# Assumed: the length, the axles' places, and a following wagon sheltered as much as a gondola is.
format: 1
name: Four-axle tank wagon
length_m: 12.02
axles_at_m: [0, 1.85, 7.8, 9.65]
area_m2: 9.8
air_coefficients: [0.59, 0.82, 0.96, 0.96, 0.56, 0.19, 0.05]
following_air_coefficients: [0.22, 0.34, 0.43, 0.48, 0.4, 0.19, 0.05]
