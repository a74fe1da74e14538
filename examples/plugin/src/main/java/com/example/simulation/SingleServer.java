package com.example.simulation;

import dev.escapement.api.DoubleQueue;
import dev.escapement.api.Event;
import dev.escapement.api.Sim;
import dev.escapement.api.State;
import dev.escapement.api.Tally;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Variate;
import dev.escapement.api.parameter.Range;

/** One server and its line, as the textbook's flow charts have it. */
final class SingleServer {
    record Parameters(@Range(min = 0) Distribution interarrival, @Range(min = 0) Distribution service) {}

    private final Sim sim;
    private final Variate gap, service;
    private final Event arrival, departure;
    private final Tally delay;
    private final State queueLength, busy;
    private final DoubleQueue arrivedAt = new DoubleQueue();

    SingleServer(Parameters parameters, Sim sim) {
        this.sim = sim;
        gap = sim.variate("interarrival", parameters.interarrival());
        service = sim.variate("service", parameters.service());
        delay = sim.tally("delay");
        queueLength = sim.state("queue_length");
        busy = sim.state("busy");
        arrival = sim.event("arrival", this::arrive);
        departure = sim.event("departure", this::depart);
        arrival.after(gap.next());
    }

    private void arrive() {
        arrival.after(gap.next());
        if (busy.get() == 0) {
            serve(sim.now());
        } else {
            arrivedAt.add(sim.now());
            queueLength.add(1);
        }
    }

    private void depart() {
        if (arrivedAt.isEmpty()) {
            busy.set(0);
        } else {
            queueLength.add(-1);
            serve(arrivedAt.remove());
        }
    }

    private void serve(double arrived) {
        delay.add(sim.now() - arrived);
        busy.set(1);
        departure.after(service.next());
    }
}
