# A forest in four age classes, in hectares, a decade a step. Each decade the survivors of a class move up to the next.
# 100 ha are planted, and a share of the mature stand is cut. What does each rate of cutting yield in the long run?
title: A forest with planting and cutting
model: state_space
constants: {cut: 0.3}

parameters:
  time: discrete
  states: [seedlings, young, grown, mature]
  initial: [50, 50, 100, 600]
  inputs: [100]                        # planted each decade
  A:
    - [0,   0,   0,    0]
    - [0.8, 0,   0,    0]              # 80% of the seedlings survive
    - [0,   0.9, 0,    0]
    - [0,   0,   0.95, 0.9 * (1 - cut)]
  B: [[1], [0], [0], [0]]
  outputs: [harvest, wooded]
  C:
    - [0, 0, 0, cut]
    - [1, 1, 1, 1]

run:
  until: 30

sweep:
  constants.cut: [0.1, 0.3, 0.6]

measures:
  last_harvest: harvest.final
  last_mature: mature.final
