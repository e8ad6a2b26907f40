format: 1
name: ZVU
length_m: 13.475
beam_length_m: 12.5
power_m: 1.4
entry_limit_m_s: 8
