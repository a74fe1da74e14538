# Three parts must fit into a fourth, `size` times. They fail to with probability 0.12583.
model: montecarlo
constants: {size: 1000}
parameters:
  inputs:
    a: {type: uniform, min: 1.95, max: 2.05}
    b: {type: uniform, min: 1.95, max: 2.05}
    c: {type: uniform, min: 29.5, max: 30.5}
    d: {type: uniform, min: 34, max: 35}
  outputs: {clearance: d - (a + b + c)}
run: {trials: size}
measures: {answer: P(clearance < 0)}
