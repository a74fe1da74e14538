# Impatient customers at `servers` servers, `size` of them. Those who are served are as many as finish service, so
# utilization equals the share served.
model: queue
constants: {size: 1000, servers: 10}
parameters:
  arrivals: {rate: servers}
  service: {type: exponential, mean: 1}
  patience: {type: exponential, mean: 2}
  servers: servers
run: {replications: 1, until: size / servers}
measures: {answer: utilization * arrived / served}
