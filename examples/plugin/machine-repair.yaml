# Is a second mechanic worth the wage? The jobs that machines do stop while they are down, and go on afterwards.
model: machine_repair
time_unit: hour
parameters:
  machines: 8
  job: {type: uniform, min: 0.5, max: 1.5}
  uptime: {type: exponential, mean: 20}
  repair: {type: exponential, mean: 2}
run:
  until: 2000
  warmup: 100
sweep:
  mechanics: [1, 2, 3]
objective:
  minimize: cost
