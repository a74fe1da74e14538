# A hinge is three parts (a, b, c) that must fit inside a fourth (d). Each is made to a tolerance.
# How often will four parts, picked at random, not go together?
title: Tolerance stack of a hinge
model: montecarlo

parameters:
  inputs:                                  # widths in millimetres, anywhere within their tolerance
    a: {type: uniform, min: 1.95, max: 2.05}
    b: {type: uniform, min: 1.95, max: 2.05}
    c: {type: uniform, min: 29.5, max: 30.5}
    d: {type: uniform, min: 34, max: 35}
  outputs:
    clearance: d - (a + b + c)

run:
  trials: 1_000_000

measures:
  will_not_fit: P(clearance < 0)           # the true answer is 0.12583
