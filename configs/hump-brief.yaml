# A brief for `humpyard design`. With --out, the hump that it gives can be checked, rolled and run.
format: 1
name: A medium hump for a temperate climate
wagons_per_day: 2500
growth_per_year: 0.02         # the class follows from the tenth year's traffic, and from the tracks
sorting_tracks: 24
bundles: 4                    # 4 to 8 tracks in each
winter: {mean_temperature_c: -6, min_temperature_c: -24, wind_m_s: 4, wind_angle_deg: 20}
summer: {temperature_c: 25, wind_m_s: 4, wind_angle_deg: 180}
retarders: {first: VZPG-5, second: VZPG-5, park: RNZ-2}   # leave one out to have it chosen
