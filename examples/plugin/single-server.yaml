# The single-server queue of Law and Kelton's "Simulation Modeling and Analysis", with their generator.
# It gives their digits: delay 0.429991, queue 0.418313, utilization 0.460046, end 1027.915.
model: single_server
time_unit: minute
parameters:
  interarrival: {type: exponential, mean: 1}
  service: {type: exponential, mean: 0.5}
run:
  replications: 1
  stop_after: {delay: 1000}
  generator: {type: pmmlcg}
  streams: shared             # one stream for both inputs, as in their program
