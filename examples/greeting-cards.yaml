# How many cards to print for a holiday? A card costs 1.50 and sells for 4; one left over costs 0.20 to throw away.
# Demand has only four values, so the exact answer stands beside each estimate.
title: Greeting cards
model: montecarlo

parameters:
  inputs:
    demand:
      type: discrete
      values: [10000, 20000, 40000, 60000]
      probabilities: [0.10, 0.35, 0.30, 0.25]
    printed: 40000                         # a plain number is an input too, and can be swept
  outputs:                                 # in any order
    profit: 4 * sold - 1.5 * printed - 0.2 * (printed - sold)
    sold: min(demand, printed)

sweep:
  inputs.printed: [10000, 20000, 40000, 60000]

measures:
  risk: profit.sd

objective:
  maximize: profit
