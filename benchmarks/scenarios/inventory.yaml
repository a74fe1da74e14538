# Law and Kelton's (20, 40) policy over 120 months, `size` times. The expected cost is 125.12 a month.
model: inventory
constants: {size: 10}
parameters:
  demands: {rate: 10}
  demand_size: {type: discrete, values: [1, 2, 3, 4], weights: [1, 2, 2, 1]}
  lead_time: {type: uniform, min: 0.5, max: 1}
  reorder_point: 20
  order_up_to: 40
  initial_level: 60
  costs: {setup: 32, unit: 3, holding: 1, shortage: 5}
run: {replications: size, until: 120}
measures: {answer: total_cost}
