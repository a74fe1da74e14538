# Deposits foul a refinery vessel while it runs, so its pressure creeps up; surges in the feed add to it.
# At 12 bar it trips, and is shut down until it has been vented and cleaned. Feeding harder trips it sooner.
# Which feed rate gives the most product?
title: A refinery vessel whose pressure forces shutdowns
model: equations
time_unit: hour
constants: {feed: 10}

parameters:
  time: continuous
  noise:
    jolt: {type: exponential, mean: 1}
    cleaning: {type: triangular, min: 12, mode: 18, max: 36}
  states:
    pressure: {initial: 1, rate: running * 0.4 * feed - (pressure - 1) / (1 + fouling)}
    fouling: {initial: 0, rate: running * 0.0002 * feed ^ 2}
    running: {initial: 1}
    restart_at: {initial: 0}
  outputs:
    product: running * feed
  events:
    surge: {arrivals: {rate: 1 / 24}, set: {pressure: pressure + running * jolt}}
    trip: {when: pressure >= 12, set: {running: 0, restart_at: t + cleaning}}
    restart: {when: running == 0 and t >= restart_at and pressure < 2, set: {running: 1, fouling: 0}}

run:
  replications: 8
  until: 30d

sweep:
  constants.feed: [8, 12, 16]

measures:
  shutdowns: trip.count

objective:
  maximize: product
