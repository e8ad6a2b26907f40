format: 1
name: VZPG-5
length_m: 13.483
beam_length_m: 12.475
power_m: 1.3
entry_limit_m_s: 8
