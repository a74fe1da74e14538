# A dealer orders 200 cars against a normal demand, `size` times. The expected profit is 2,700,793.
model: montecarlo
constants: {size: 1000}
parameters:
  inputs:
    demand: {type: normal, mean: 200, sd: 30}
    ordered: 200
  outputs:
    profit: 40000 * min(demand, ordered) + 15000 * max(ordered - demand, 0) - 25000 * ordered
run: {trials: size}
measures: {answer: profit}
