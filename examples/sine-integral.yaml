# The area under one arch of sin x is exactly 2. Watch the interval halve each time the trials quadruple,
# then try --set parameters.sampling=sobol.
title: The integral of sin x
model: integral

parameters:
  integrand: sin(x)
  limits: {x: [0, pi]}

run:
  trials: 100_000
