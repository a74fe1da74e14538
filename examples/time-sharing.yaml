# A closed network: each user thinks, sends a job, waits for it, and thinks again. A job goes back
# and forth between the processor and the disk. How many users can the computer carry?
title: A time-shared computer
model: network
time_unit: second
parameters:
  stations:
    thinking:
      servers: infinite                     # nobody waits to think
      initial_customers: 30
      service: {type: exponential, mean: 25}
      next: {processor: 1}
    processor:
      service: {type: exponential, mean: 0.2}
      next: {disk: 0.75, thinking: 0.25}
    disk:
      service: {type: exponential, mean: 0.15}
      next: {processor: 1}
run:
  replications: 10
  until: 2h
  warmup: 10min
sweep:
  stations.thinking.initial_customers: [10, 20, 30, 40]
measures:
  # Little's law: the jobs in the computer, over the rate at which they come back.
  response: (processor.in_system + disk.in_system) / thinking.throughput
objective:
  maximize: thinking.throughput
  subject_to: [response <= 5]
