# One lift in an office block, with people going from any floor to any other. Would a larger car help?
model: lift
time_unit: second
parameters:
  floors: 10
  passengers: {rate: 300/h, until: 2h}
sweep:
  capacity: [4, 8]
measures:
  long_waits: P(wait > 90)
