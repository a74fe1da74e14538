package dev.escapement.queue.internal;

import dev.escapement.api.Event;
import dev.escapement.api.Sim;

/** Those who are there when a run begins. Each has an arrival event at time 0, ahead of any other arrival. */
public final class InitialCustomers {
    /** Fewer than the events that one instant may hold, were each to arrive and leave at once. */
    public static final int MOST = 4_000_000;

    private final Event arrival;
    private final Runnable arrive;
    private int left;

    private InitialCustomers(Sim sim, String event, int count, Runnable arrive) {
        this.arrive = arrive;
        left = count;
        arrival = sim.event(event, this::arrive).priority(-1);
    }

    public static void send(Sim sim, String event, int count, Runnable arrive) {
        if (count > 0) {
            sim.onBegin(new InitialCustomers(sim, event, count, arrive)::callNext);
        }
    }

    private void arrive() {
        arrive.run();
        callNext();
    }

    private void callNext() {
        if (left-- > 0) {
            arrival.at(0);
        }
    }
}
