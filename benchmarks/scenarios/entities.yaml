# A million entities in progress at any time, once the first million of `size` have arrived.
model: process
constants: {size: 1000}
parameters:
  entities:
    parcel:
      arrivals: {every: 1}
      attributes: {weight: {type: uniform, min: 0, max: 1}}
      steps: [{wait: 1e6}]
run: {replications: 1, until: size}
measures: {answer: parcel.in_system.final}
