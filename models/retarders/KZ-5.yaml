format: 1
name: KZ-5
length_m: 13.475
beam_length_m: 12.475
power_m: 1.5
entry_limit_m_s: 8.5
switching_s: 0.8
