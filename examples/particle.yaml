# A mass of 2 kg, at rest, is pushed by a force that grows by 1 N a second until it is cut off after 6 s.
# By then it has gone 18 m and moves at 9 m/s, so after 10 s it is at 54 m.
title: A particle under a force
model: state_space
time_unit: second
constants: {mass: 2}

parameters:
  time: continuous                     # dx/dt = A x + B u
  states: [position, velocity]
  initial: [0, 0]
  inputs: ["if(t < 6, t, 0)"]          # a formula with a comma needs quotes inside [ ] or { }
  A: [[0, 1], [0, 0]]
  B: [[0], [1 / mass]]

run:
  until: 10

measures:
  distance: position.final
  top_speed: velocity.max
