format: 1
name: KNP-5
length_m: 13.483
beam_length_m: 12.475
power_m: 1.2
entry_limit_m_s: 7
