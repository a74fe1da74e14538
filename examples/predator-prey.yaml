# The Lotka-Volterra equations. Over whole cycles the prey average 0.4 / 0.1 = 4, and the hunters 1.1 / 0.4 = 2.75.
# With --out DIR, series.csv and the report show the two populations chasing each other.
title: Predator and prey
model: equations
time_unit: year

parameters:
  time: continuous
  states:
    prey: {initial: 10, rate: 1.1 * prey - 0.4 * prey * hunters}
    hunters: {initial: 5, rate: 0.1 * prey * hunters - 0.4 * hunters}
  events:
    boom: {when: prey > 12}            # changes nothing; it records the times at which it happens

run:
  until: 100

measures:
  most_prey: prey.max
  fewest_prey: prey.min
  cycle: (boom.max - boom.min) / (boom.count - 1)
