# The (s, S) inventory of Law and Kelton's Simulation Modeling and Analysis, over ten years.
# At the start of each month, if the stock is below 20, enough is ordered to bring it up to 40.
title: An (s, S) inventory over 120 months
model: inventory
time_unit: month

parameters:
  demands: {every: {type: exponential, mean: 0.1}}     # ten customers a month, at random
  demand_size: {type: discrete, values: [1, 2, 3, 4], probabilities: [1/6, 1/3, 1/3, 1/6]}
  lead_time: {type: uniform, min: 0.5, max: 1}         # from an order to its receipt
  reorder_point: 20
  order_up_to: 40
  initial_level: 60
  costs:
    setup: 32        # an order
    unit: 3          # an item ordered
    holding: 1       # an item on hand, a month
    shortage: 5      # an item owed to a customer, a month

run:
  replications: 200
  until: 120
