format: 1
run: {days: 4, warm_up_days: 1, replications: 2, saturated_trains: 24}
