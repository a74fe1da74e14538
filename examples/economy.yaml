# Samuelson's multiplier-accelerator economy. Consumption is a share a of last year's income, C(t) = a Y(t-1).
# Investment follows the rise in consumption, I(t) = b (C(t) - C(t-1)). Income is Y = C + I + G.
# Depending on a and b, income settles, swings its way to rest, or swings ever wider: that last one is warned of as unstable.
title: The multiplier and the accelerator
model: state_space
time_unit: year
constants: {a: 0.8, b: 0.5}

parameters:
  time: discrete                       # x(t+1) = A x(t) + B u(t), and y(t) = C x(t) + D u(t)
  states: [consumption, investment]
  initial: [0, 0]
  inputs: [1]                          # government spending, G
  outputs: [income]
  A: [[a, a], [a * b - b, a * b]]      # a matrix is a list of rows
  B: [[a], [a * b]]
  C: [[1, 1]]
  D: [[1]]

run:
  until: 40

sweep:
  constants.a: [0.5, 0.8]
  constants.b: [0.1, 0.9, 1.5]

measures:
  last_income: income.final
  peak_income: income.max
