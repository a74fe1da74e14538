package dev.escapement.benchmarks.entrant;

import java.util.ArrayDeque;
import java.util.Deque;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.stat.Tally;

/**
 * M/M/1 at load 0.9 in SSJ's event view. As it comes, it has MRG32k3a and a splay tree. Tuned, it has LFSR113 and the
 * doubly linked list, which is its fastest for two pending events. Either way it reuses its event objects.
 */
public final class SsjQueue {
    private record Customer(double arrived, double service) {}

    private final Simulator sim = new Simulator();
    private final RandomVariateGen gap;
    private final RandomVariateGen service;
    private final Deque<Customer> present = new ArrayDeque<>();
    private final Tally delay = new Tally();
    private final Tally sojourn = new Tally();
    private final Accumulate queueLength;
    private final Accumulate inSystem;
    private final Accumulate busy;
    private final Event arrival;
    private final Event departure;

    public SsjQueue(boolean tuned) {
        if (tuned) {
            sim.init(new DoublyLinked());
        } else {
            sim.init();
        }
        gap = new ExponentialGen(tuned ? new LFSR113() : new MRG32k3a(), 1);
        service = new ExponentialGen(tuned ? new LFSR113() : new MRG32k3a(), 1 / 0.9);
        queueLength = new Accumulate(sim);
        inSystem = new Accumulate(sim);
        busy = new Accumulate(sim);
        arrival = new Event(sim) {
            @Override
            public void actions() {
                arrive();
            }
        };
        departure = new Event(sim) {
            @Override
            public void actions() {
                depart();
            }
        };
    }

    public double meanDelay(long customers) {
        arrival.schedule(gap.nextDouble());
        new SsjEnd(sim).schedule((double) customers);
        sim.start();
        return delay.average();
    }

    private void arrive() {
        arrival.schedule(gap.nextDouble());
        present.add(new Customer(sim.time(), service.nextDouble()));
        inSystem.update(present.size());
        if (present.size() == 1) {
            busy.update(1);
            serve();
        } else {
            queueLength.update(present.size() - 1);
        }
    }

    private void depart() {
        sojourn.add(sim.time() - present.remove().arrived());
        inSystem.update(present.size());
        if (present.isEmpty()) {
            busy.update(0);
        } else {
            queueLength.update(present.size() - 1);
            serve();
        }
    }

    private void serve() {
        Customer first = present.element();
        delay.add(sim.time() - first.arrived());
        departure.schedule(first.service());
    }
}
