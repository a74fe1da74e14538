# Five tellers, and three ways to wait for them. With jockeying, the last customer of a line moves
# over when another has become shorter by two. All three see the very same customers.
title: One line, or one for each teller?
model: queue
time_unit: minute
parameters:
  arrivals: {rate: 60/h, until: 8h}
  service: {type: exponential, mean: 4.5}
  servers: 5
run:
  replications: 100
alternatives:
  one_line: {}
  five_lines: {lines: per_server}
  jockeying: {lines: per_server, jockeying: true}
measures:
  worst_wait: delay.max
objective:
  minimize: worst_wait
