# M/M/1 at load 0.9, for `size` customers. The mean delay is 8.1.
model: queue
constants: {size: 1000}
parameters:
  arrivals: {rate: 1}
  service: {type: exponential, mean: 0.9}
run: {replications: 1, until: size}
measures: {answer: delay}
