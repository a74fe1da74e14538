# How much capital covers a bad year? A year's loss is how often something goes wrong, times how much it costs.
# The figures are made up, in thousands.
title: A year's losses
model: montecarlo

parameters:
  inputs:
    claims:
      type: sum                                                # draws a count, then adds that many losses
      count: {type: poisson, mean: 6}
      of: {type: lognormal, mean: 20, sd: 35}
    lawsuit:
      type: mixture                                            # nothing in 49 years out of 50
      of: [0, {type: pert, min: 200, mode: 400, max: 1500}]
      probabilities: [0.98, 0.02]
  outputs:
    loss: claims + lawsuit

run:
  trials: 200_000

measures:
  value_at_risk: quantile(loss, 99.5%)                         # exceeded in one year of 200
  expected_shortfall: tail_mean(loss, 99.5%)                   # the mean loss of those years
  capital: value_at_risk - loss                                # beyond the losses that are budgeted for
