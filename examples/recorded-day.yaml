# Replays a day as it was recorded: who came when, and how long each took to serve.
# Nothing is random, so one run answers "what if there had been another clerk?"
# The data in data/post-office.csv is made up.
title: Tuesday at the post office
model: queue
time_unit: minute
parameters:
  # Times of day count from midnight, and each service time belongs to the arrival in its row.
  arrivals: {at: {file: data/post-office.csv, column: arrived}}
  service: {type: trace, data: {file: data/post-office.csv, column: service}}
run:
  warmup: 9h                                # the statistics begin when the doors open
sweep:
  servers: [2, 3, 4]
measures:
  worst_wait: delay.max
  long_waits: P(delay >= 5)
