# Which humping speed gives the most capacity, once misrouted wagons are humped again?
# The rules stop at 1.9 m/s. The faster variants only show where the physics itself turns.
format: 1
name: Humping speed against capacity
scenario: reference
job: run
set: {rolling: whole_route, weather.climate: temperate, run.days: 60, run.saturated_trains: 1200}
objective: {metric: capacity_wagons_per_day}
pareto: [capacity_wagons_per_day, misrouted_share]
vary:
  hump.humping_speed_m_s: [1.0, 1.2, 1.4, 1.7, 1.9, 2.2, 2.5, 2.8, 3.1, 3.4, 3.7, 4.0]
variants:
  - name: variable speed      # a speed for each pair of cuts, within the rules
    set: {hump.variable_speed: {min_m_s: 1.2, max_m_s: 1.9}}
