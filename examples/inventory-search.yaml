# The cheapest of 400 (r, Q) policies that hands over 95% of the demand at once.
title: The cheapest policy with a fill rate of 95%
model: inventory
time_unit: week

parameters:
  demands: {rate: 5}
  lead_time: 4
  review: continuous
  reorder_point: 20
  order_when: at_or_below
  order_quantity: 20
  costs: {setup: 30, holding: 0.5}      # a shortage has no price here: the constraint stands for it

run:
  replications: 10
  warmup: 50
  until: 1050

sweep:
  reorder_point: {from: 6, to: 25, step: 1}
  order_quantity: {from: 12, to: 50, step: 2}

objective:
  minimize: total_cost
  subject_to: [fill_rate >= 95%]
