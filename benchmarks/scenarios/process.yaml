# M/M/1 at load 0.9 as a process, for `size` customers. The mean delay is 8.1.
model: process
constants: {size: 1000}
parameters:
  resources: {server: {servers: 1}}
  entities:
    customer:
      arrivals: {rate: 1}
      steps: [{use: server, for: {type: exponential, mean: 0.9}}]
run: {replications: 1, until: size}
measures: {answer: server.delay}
