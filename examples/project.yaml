# Will a building project meet its deadline and its budget? The figures are made up, and times are in weeks.
# Tasks that follow each other add up; of those side by side, the longest counts.
title: Fitting out a warehouse
model: montecarlo
constants: {budget: 1_250_000, deadline: 40, weekly_cost: 8000}

parameters:
  inputs:
    design: {type: pert, min: 4, mode: 6, max: 12}      # the least, the likeliest and the most
    permit: {type: pert, min: 2, mode: 4, max: 16}
    steel: {type: lognormal, mean: 12, sd: 3}
    build: {type: pert, min: 14, mode: 18, max: 30}
    strike: {type: bernoulli, p: 15%}                   # 1 if it happens, else 0
    contract: {type: pert, min: 720_000, mode: 800_000, max: 1_100_000}
  correlations:
    - {between: [build, contract], rank: 0.6}           # a slow build is a dear one
  outputs:
    finish: design + max(permit, steel) + build + 4 * strike
    cost: contract + weekly_cost * finish

measures:
  late: P(finish > deadline)
  over_budget: P(cost > budget)
  safe_date: finish.p80                                 # met four times in five
  safe_budget: cost.p80
  steel_decides: P(steel > permit)
