format: 1
extends: yard-norms.yaml
name: A day's trains, repeated daily
run: {days: 30, warm_up_days: 2, replications: 2}
traffic:
  arrivals: timetable
  timetable: trains.csv
