# Figures from the design rules VSN 207-89, as given by Berestov, Ohar, Shapoval and Kutsenko (2009).
# Assumed: the length, the axles' places, and a following wagon sheltered as much as a gondola is.
format: 1
name: Four-axle flat wagon
length_m: 14.62
axles_at_m: [0, 1.85, 9.72, 11.57]
area_m2: 4.1
air_coefficients: [1.51, 2.02, 2.3, 2.23, 1.3, 0.4, 0.1]
following_air_coefficients: [0.56, 0.83, 1.03, 1.11, 0.94, 0.4, 0.1]
