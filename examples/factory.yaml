# A factory that never stops: what does it make in an hour, in the long run? The empty start is
# cut off automatically, and the intervals come from 20 batches of one long run.
title: A factory's hourly throughput
model: network
time_unit: minute
parameters:
  stations:
    machine:
      arrivals: {rate: 50/h}
      service: {type: uniform, min: 0.65, max: 0.7}
      breakdowns: {uptime: {type: exponential, mean: 6h}, repair: {type: uniform, min: 8, max: 12}}
      next: {inspection: 1}
    inspection:
      service: {type: uniform, min: 0.75, max: 0.8}
      waiting_places: 5                     # a part that finds the rack full is scrapped
      next: {machine: 0.1}                  # one in ten is reworked
run:
  until: 200d
  warmup: auto
  batches: 20
measures:
  parts_an_hour: throughput * 1h
  scrapped: blocked / arrived
