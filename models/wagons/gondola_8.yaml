# Figures from the design rules VSN 207-89, as given by Berestov, Ohar, Shapoval and Kutsenko (2009).
# Assumed: the places of the axles between the outermost and the innermost.
format: 1
name: Eight-axle gondola
length_m: 20.24
axles_at_m: [0, 1.85, 3.2, 5.05, 12.07, 13.92, 15.27, 17.12]
area_m2: 10.7
air_coefficients: [1.56, 1.95, 2.09, 2.03, 1.15, 0.4, 0.15]
following_air_coefficients: [0.75, 0.97, 1.13, 1.16, 0.88, 0.4, 0.15]
