# A dealer orders next year's cars once. Each costs 25,000 and sells for 40,000; half of those left
# at the end of the year are sold off at 30,000, and the rest bring nothing.
title: How many cars to order
model: montecarlo

parameters:
  inputs:
    demand: {type: normal, mean: 200, sd: 30}
    ordered: 200
  outputs:
    profit: 40000 * min(demand, ordered) + 30000 * max(ordered - demand, 0) / 2 - 25000 * ordered

run:
  trials: 1_000_000

sweep:                                     # every order meets the same demands, so small differences show
  inputs.ordered: {from: 200, to: 300, step: 20}

objective:
  maximize: profit
