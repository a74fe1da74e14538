# One runway serves both landings and take-offs, and landings go first. How many gates does the
# timetable need, if planes should wait for one less than two minutes on average?
# The timetable in data/timetable.csv is made up.
title: Gates for a small airport
model: process
time_unit: minute
parameters:
  resources:
    runway: {discipline: priority}
    gate: {servers: 4}
  entities:
    plane:
      arrivals: {at: {file: data/timetable.csv, column: arrives}}
      attributes:
        seats: {type: trace, data: {file: data/timetable.csv, column: seats}}
        priority: 1
        landing: {type: triangular, min: 1.5, mode: 2, max: 3}
        handling: {type: lognormal, mean: 18, sd: 6}
      steps:
        - {use: runway, for: landing}
        - record: {stacked_for: t - arrived_at - landing}
        - seize: gate
        - wait: handling + seats / 8
        - release: gate
        - set: {priority: 2, ready_at: t}
        - {use: runway, for: 1.5}
        - record: {held_for: t - ready_at - 1.5}
sweep:
  resources.gate.servers: {from: 4, to: 7, step: 1}
run:
  replications: 100
measures:
  # The mean numbers of planes over the day. The runway's line holds two kinds, which their waits tell apart.
  stacked: stacked_for.sum / end_time
  waiting_for_gate: gate.queue_length
  at_gate: gate.busy_servers
  waiting_to_take_off: held_for.sum / end_time
objective:
  minimize: resources.gate.servers
  subject_to: [gate.delay < 2]
