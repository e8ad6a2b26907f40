format: 1
name: RNZ-2, for the park position
length_m: 6.25
beam_length_m: 3.6
power_m: 0.35
entry_limit_m_s: 6
switching_s: 0.7
