# 10,000 steps of one up or one down. The walk ends at 0 on average, but its mean square is 10,000.
title: A random walk
model: equations

parameters:
  time: discrete
  noise:
    move: {type: discrete, values: [-1, 1]}     # drawn anew at each step
  states:
    x: {initial: 0, next: x + move}

run:
  replications: 200
  until: 10000

measures:
  last: x.final
  square: x.final ^ 2
  furthest: max(x.max, -x.min)
  time_ahead: P(x > 0)
