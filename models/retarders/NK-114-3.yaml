format: 1
name: NK-114 with 3 links
length_m: 11.492
beam_length_m: 7.925
power_m: 1.6
entry_limit_m_s: 9
switching_s: 0.6
