# A kiosk orders a weekly magazine. Too few loses sales; those left over go back for half their cost.
title: A magazine order
model: montecarlo

constants: {cost: 1, price: 1.95, refund: 0.50}

parameters:
  inputs:
    demand:
      type: discrete
      values: [15, 20, 25, 30, 35]
      probabilities: [0.1, 0.2, 0.3, 0.25, 0.15]
    ordered: 25
  outputs:
    profit: price * sold + refund * (ordered - sold) - cost * ordered
    sold: min(demand, ordered)

sweep:
  inputs.ordered: {from: 15, to: 35, step: 5}

measures:
  sold_out: P(demand > ordered)            # a probability may read inputs as well as outputs

objective:
  maximize: profit
