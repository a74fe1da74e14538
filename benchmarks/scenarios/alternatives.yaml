# `size` alternatives, each with 100 short replications. The first one's mean sojourn is 1.
model: queue
constants: {size: 10}
parameters:
  arrivals: {rate: 1, limit: 50}
  service: {type: exponential, mean: 1}
  servers: 50
run: {replications: 100}
sweep: {service.mean: {from: 1, to: 1 + (size - 1) / 1e5, step: 1e-5}}
measures: {answer: sojourn, slowest: sojourn.p95}
objective: {minimize: answer}
