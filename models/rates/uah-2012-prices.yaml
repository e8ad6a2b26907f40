# For a study that doubts `damage.scale` itself. The wide range of `uah-2012-ranges` would count that doubt twice.
format: 1
extends: uah-2012-ranges
name: Ukrainian rates of about 2012, as ranges of the prices alone

damaged_wagon: {repair: {mean: 24465, cv: 0.2}}   # the spread is assumed, as the wagon-hour's is
