format: 1
name: KV-3
length_m: 11.508
beam_length_m: 7.6
power_m: 1.0
entry_limit_m_s: 7
