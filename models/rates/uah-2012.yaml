# Prices of about 2012. Replace them with your own before you use a result.
format: 1
name: Ukrainian rates of about 2012
currency: UAH
year: 2012

# From the 2012 Dnipro dissertation on distributed speed control of cuts.
wagon_hour: 10.47
damaged_wagon: {repair: 24465, fleet: 479.45, cargo_delay: 6.65}
point_retarder: {price: 2400, upkeep_per_year: 0.10}

# From the 2017 Rostov textbook: the capital charge, and a beam retarder's upkeep with its compressors.
capital_charge_per_year: 0.1
beam_retarder: {price: 1200000, upkeep_per_year: 0.5}
park_retarder: {price: 250000, upkeep_per_year: 0.5}

# No source gave those two prices, or the rest. Take a key off this list when you put your own figure in.
assumed: [locomotive_hour, skate_track_year, energy, booster, air_supply, beam_retarder, park_retarder,
          automation, locomotive, earthworks]
locomotive_hour: 350
skate_track_year: 80000
energy: {kwh: 0.9}
booster: {price: 7200, upkeep_per_year: 0.10}
air_supply: {price: 2000000, upkeep_per_year: 0.05}
automation: {price: 150000, upkeep_per_year: 0.05}
locomotive: {price: 8000000, upkeep_per_year: 0.05}
earthworks: {price: 150}
