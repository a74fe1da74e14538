model: queue
parameters: {arrivals: {at: [0, 1]}, service: 2}
