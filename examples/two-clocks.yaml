# One queue on a clock that moves in ticks. Each service lasts until the next tick, half a step too
# long on average, so the delays come out too high, and the run warns of it. The error shrinks
# with the step. For the same customers on the next-event clock, which has no such error, add
#   --set run.clock=next_event
title: The price of a fixed increment
model: queue
constants: {step: 0.1}
parameters:
  arrivals: {rate: 0.7}
  service: {type: exponential, mean: 1}
run:
  replications: 20
  until: 10000
  warmup: 200
  clock: {increment: step}
sweep:
  constants.step: [0.4, 0.2, 0.1, 0.01]
