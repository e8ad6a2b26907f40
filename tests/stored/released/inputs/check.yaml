format: 1
scenario: hump-case
job: check
set: {check.random_cuts: 50}
vary: {weather.wind_m_s: [3, 4]}
