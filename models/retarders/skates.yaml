# A skate brakes one axle of four over 25 m, with a friction of 0.17: 0.17 · 25 / 4 = 1.06 m.
format: 1
name: Skates
length_m: 25
beam_length_m: 25
power_m: 1.06
entry_limit_m_s: 3.5
switching_s: 0
