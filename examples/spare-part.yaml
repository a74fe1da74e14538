# How would each policy have fared on the last four years' sales of a spare part? The data are made up.
# Nothing is random, so one replication tells all. To plan for a future that is like the past but not the same,
# write {type: discrete, values: {file: data/spare-part-sales.csv, column: sold}} in place of the trace.
title: A spare part, planned from its sales history
model: inventory
time_unit: month

parameters:
  demands: {every: 1, first: 0.5}                   # each month's sales, in the middle of the month
  demand_size: {type: trace, data: {file: data/spare-part-sales.csv, column: sold}}
  lead_time: 2
  review: 1
  reorder_point: 4
  order_quantity: 6
  shortage: lost_sales                              # who finds none buys elsewhere
  costs: {setup: 20, holding: 1.5, lost_sale: 40}

run:
  until: 48

sweep:
  reorder_point: {from: 2, to: 10, step: 2}
  order_quantity: [3, 6]

objective:
  minimize: total_cost
