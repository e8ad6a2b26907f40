format: 1
name: NK-114 with 5 links
length_m: 13.475
beam_length_m: 12.475
power_m: 2.2
entry_limit_m_s: 9
switching_s: 0.6
