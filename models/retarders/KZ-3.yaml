format: 1
name: KZ-3
length_m: 11.5
beam_length_m: 7.9
power_m: 1.1
entry_limit_m_s: 8.5
switching_s: 0.8
