# The rates of `uah-2012` with their doubts. A `cv` of 0.35 gives from half to 1.6 times the mean, nine times in ten.
# The spreads are assumed, but for the point retarder's price. Replace them with your own before you use a result.
format: 1
extends: uah-2012
name: Ukrainian rates of about 2012, as ranges

# The dissertation's stated price, up to its experts' 1.5 million for a track of 400 devices.
point_retarder: {price: {min: 2400, max: 3750}}
wagon_hour: {mean: 10.47, cv: 0.2}
damaged_wagon: {repair: {mean: 24465, cv: 0.5}}   # wide, to cover the doubt in `damage.scale` too
capital_charge_per_year: {min: 0.07, max: 0.13}

assumed: [locomotive_hour, skate_track_year, energy, booster, air_supply, beam_retarder, park_retarder,
          automation, locomotive, earthworks, point_retarder_staff, snow_track_year]
point_retarder_staff: {hour: {mean: 25, cv: 0.35}, hours_per_month: 120}   # the hours are the dissertation's
snow_track_year: {mean: 5000, cv: 0.7}
locomotive_hour: {mean: 350, cv: 0.35}
skate_track_year: {mean: 80000, cv: 0.35}
booster: {price: {mean: 7200, cv: 0.35}}
air_supply: {price: {mean: 2000000, cv: 0.35}}
park_retarder: {price: {mean: 250000, cv: 0.35}}
automation: {price: {mean: 150000, cv: 0.35}}
earthworks: {price: {mean: 150, cv: 0.35}}
