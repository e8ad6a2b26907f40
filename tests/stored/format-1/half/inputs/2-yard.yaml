format: 1
extends: reference
run: {days: 5, warm_up_days: 2, replications: 2, saturated_trains: 24}
