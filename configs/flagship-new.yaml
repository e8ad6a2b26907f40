# The flagship for a yard that is still to be built, which saves the price of whatever it does without.
format: 1
extends: flagship
name: Which retarder scheme pays in a new yard?
yard: new
