"""M/M/1 at load 0.9 in SimPy: a process for each customer, and a Resource."""
import random

import simpy

import heat


def queue(customers):
    env = simpy.Environment()
    server = simpy.Resource(env, capacity=1)
    draw = random.Random(1).expovariate
    totals = {"started": 0, "delay": 0.0, "sojourn": 0.0}

    def customer():
        arrived = env.now
        with server.request() as turn:
            yield turn
            totals["started"] += 1
            totals["delay"] += env.now - arrived
            yield env.timeout(draw(1 / 0.9))
        totals["sojourn"] += env.now - arrived

    def door():
        while True:
            yield env.timeout(draw(1))
            env.process(customer())

    env.process(door())
    env.run(until=customers)
    return totals["delay"] / totals["started"]


heat.main(queue=queue)
