# A reservoir is fed by a river and by storms. Its spillway opens at a level of 30, and closes again at 25.
title: A reservoir with storms and a spillway
model: equations
time_unit: day

parameters:
  time: continuous
  uncertain:
    river: {type: uniform, min: 0.3, max: 0.5}      # drawn once for each replication: a wet year or a dry one
  noise:
    rain: {type: exponential, mean: 2}              # drawn anew for each storm
  states:
    level: {initial: 25, rate: river - 0.015 * level - spill}
    open: {initial: 0}                              # no rate: only events change it
  outputs:
    spill: open * 0.2 * (level - 20)
  events:
    storm: {arrivals: {rate: 0.15}, set: {level: level + rain}}
    full: {when: level >= 30, set: {open: 1}}
    low: {when: level <= 25 and open == 1, set: {open: 0}}

run:
  replications: 30
  until: 365

measures:
  highest: level.max
  openings: full.count
  time_in_danger: P(level > 32)
