# The same queue in 40 replications, with `size` customers in all.
model: queue
constants: {size: 40000}
parameters:
  arrivals: {rate: 1}
  service: {type: exponential, mean: 0.9}
run: {replications: 40, until: size / 40}
measures: {answer: delay}
