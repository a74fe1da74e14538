# A product costs 900 to launch and sells for four years. Will it earn more than the 10% that the money costs?
# The figures are made up, in thousands.
title: A project's net present value
model: montecarlo

parameters:
  inputs:
    volume: {type: lognormal, mean: 100, sd: 25}               # in the first year
    price: {type: triangular, min: 8, mode: 10, max: 11}
    unit_cost: {type: pert, min: 5.5, mode: 6.2, max: 7.5}
    growth: {type: normal, mean: 5%, sd: 8%}
  correlations:
    - {between: [volume, price], rank: -0.4}                   # a high price tends to sell less
  outputs:
    value: npv(10%, cash, cash * (1 + growth), cash * (1 + growth)^2, cash * (1 + growth)^3) - 900
    cash: volume * (price - unit_cost)

run:
  precision: {pays_off: 0.002}                                 # adds trials until it is known to ± 0.002

measures:
  pays_off: P(value > 0)
