# A workbench folder that version 0.2.0 left must open in every later version. Never regenerate this folder.
format: 1
scenario: reference
set: {rolling: norms, run: {days: 10, replications: 2, saturated_trains: 60}}
vary: {traffic.trains_per_day: {from: 10, to: 40, step: 1}}
