# A warehouse that watches its stock all the time, and orders in lots of 200 when it falls below 350.
# It starts from today: 20 items are owed to customers, and two orders are on their way.
title: A warehouse with a backlog
model: inventory
time_unit: day

parameters:
  demands: {rate: 3}                                # Poisson: three customers a day
  demand_size: {type: normal, mean: 20, sd: 4}      # quantities need not be whole
  lead_time: {type: normal, mean: 5, sd: 1}         # so one order can overtake another
  review: continuous
  reorder_point: 350                                # compared with on hand + on order - backlog
  order_quantity: 200
  initial_level: -20
  open_orders:
    - {quantity: 200, due: 1}
    - {quantity: 200, due: 3}
  costs: {setup: 50, holding: 0.05, shortage: 0.5}

run:
  replications: 100
  until: 365

measures:
  out_of_stock: P(on_hand == 0)                     # the share of the time with an empty shelf
  longest_wait: backorder_wait.max
  space_needed: on_hand.max
