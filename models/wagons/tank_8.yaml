# Figures from the design rules VSN 207-89, as given by Berestov, Ohar, Shapoval and Kutsenko (2009).
# Assumed: the length, the axles' places, and a following wagon sheltered as much as a gondola is.
format: 1
name: Eight-axle tank wagon
length_m: 21.12
axles_at_m: [0, 1.85, 3.2, 5.05, 13.79, 15.64, 16.99, 18.84]
area_m2: 10.3
air_coefficients: [0.81, 1.08, 1.22, 1.1, 0.65, 0.19, 0.05]
following_air_coefficients: [0.3, 0.44, 0.55, 0.55, 0.47, 0.19, 0.05]
