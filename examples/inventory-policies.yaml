# Which of nine (s, S) policies is cheapest for the system of inventory.yaml?
# Every policy meets the same demands, so small differences between them show clearly.
title: Nine (s, S) policies
model: inventory
time_unit: month

parameters:
  demands: {every: {type: exponential, mean: 0.1}}
  demand_size: {type: discrete, values: [1, 2, 3, 4], probabilities: [1/6, 1/3, 1/3, 1/6]}
  lead_time: {type: uniform, min: 0.5, max: 1}
  reorder_point: 20
  order_up_to: 40
  initial_level: 60
  costs: {setup: 32, unit: 3, holding: 1, shortage: 5}

run:
  replications: 100
  until: 120

sweep:
  reorder_point: [20, 40, 60]
  order_up_to: [40, 60, 80, 100]
where: order_up_to > reorder_point     # nine of the twelve pairs

objective:
  minimize: total_cost
