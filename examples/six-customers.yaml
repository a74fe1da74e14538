# The single-server queue that Law and Kelton work by hand, until the sixth customer starts service.
# The delays are 0, 0.8, 1, 0, 0.9 and 3, so their mean is 0.95. Follow it event by event with
#   ./sim trace examples/six-customers.yaml
title: Six customers, worked by hand
model: queue
parameters:
  # A trace replays its values in order, so nothing here is random.
  arrivals:
    every: {type: trace, data: [0.4, 1.2, 0.5, 1.7, 0.2, 1.6, 0.2, 1.4, 1.9]}
  # Each customer gets a service time on arrival. The last three are never used.
  service: {type: trace, data: [2.0, 0.7, 0.2, 1.1, 3.7, 0.6, 1, 1, 1]}
run:
  stop_after: {delay: 6}
