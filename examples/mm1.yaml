# The simplest queue: random arrivals, exponential service and one server, run to a fixed time.
# Theory knows its long-run answers, and the report sets them beside the estimates.
title: M/M/1 at a load of 0.8
model: queue
parameters:
  arrivals: {rate: 1}                       # one customer a time unit, on average
  service: {type: exponential, mean: 0.8}
run:
  until: 20000
  warmup: 500                               # the empty start is left out of the statistics
