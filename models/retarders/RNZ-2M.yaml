format: 1
name: RNZ-2M, for the park position
length_m: 6.25
beam_length_m: 3.6
power_m: 0.45
entry_limit_m_s: 6
