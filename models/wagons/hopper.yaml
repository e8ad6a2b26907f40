# Figures from the design rules VSN 207-89, as given by Berestov, Ohar, Shapoval and Kutsenko (2009).
# Assumed: the length, the axles' places, and a following wagon sheltered as much as a gondola is.
format: 1
name: Four-axle hopper
length_m: 14.72
axles_at_m: [0, 1.85, 10.5, 12.35]
area_m2: 9.9
air_coefficients: [0.92, 1.18, 1.38, 1.46, 1.21, 0.68, 0.25]
following_air_coefficients: [0.34, 0.48, 0.62, 0.73, 0.87, 0.68, 0.25]
