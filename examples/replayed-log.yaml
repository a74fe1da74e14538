# Replays a log as it happened, and asks what a second desk would have changed.
# The log is made up. Its rows need not be in order: each keeps its own service time.
title: A morning at the help desk, replayed
model: queue
time_unit: minute               # timestamps count from midnight, so 09:02 is 542

parameters:
  arrivals: {at: {file: data/desk-log.csv, column: arrived}}
  service: {type: trace, data: {file: data/desk-log.csv, column: took}}

sweep:
  servers: [1, 2]
