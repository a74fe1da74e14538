package dev.escapement.engine.internal.resource;

import dev.escapement.api.Counter;
import dev.escapement.api.Sim;
import dev.escapement.api.State;
import dev.escapement.api.Tally;
import dev.escapement.api.resource.JobClass;
import org.jspecify.annotations.Nullable;

/** The statistics of a facility, or of one class of its jobs, which also count in the whole. */
final class Ledger implements JobClass {
    private final Facility facility;
    private final @Nullable Ledger whole;
    private final Tally delay;
    private final Tally timeInLine;
    private final Tally sojourn;
    private final State queueLength;
    private final State inSystem;
    private final State busy;
    private final Counter arrived;
    private final Counter served;
    private final Counter blocked;
    private final Counter abandoned;

    /** The visits that are over, linked through their {@code next}. */
    private @Nullable Visit spare;

    /** Each statistic's name begins with the prefix. */
    Ledger(Sim sim, String prefix, Facility facility, @Nullable Ledger whole) {
        this.facility = facility;
        this.whole = whole;
        delay = sim.tally(prefix + "delay");
        timeInLine = sim.tally(prefix + "time_in_line");
        sojourn = sim.tally(prefix + "sojourn");
        queueLength = sim.state(prefix + "queue_length");
        inSystem = sim.state(prefix + "in_system");
        busy = sim.state(prefix + "busy_servers");
        // Two areas that are summed in different steps can differ in the last digit.
        sim.value(prefix + "utilization", () -> Math.min(1, busy.mean() / facility.meanOnDuty()));
        arrived = sim.counter(prefix + "arrived");
        served = sim.counter(prefix + "served");
        blocked = sim.counter(prefix + "blocked");
        abandoned = sim.counter(prefix + "abandoned");
        sim.value(prefix + "unfinished", inSystem::get);
        sim.value(prefix + "throughput", () -> (double) served.count() / sim.observedTime());
    }

    @Override
    public Visit job(long entity) {
        Visit visit = spare;
        if (visit == null) {
            visit = new Visit(facility, this);
        } else {
            spare = visit.next;
        }
        visit.entity = entity;
        return visit;
    }

    void recycle(Visit visit) {
        visit.forget();
        visit.next = spare;
        spare = visit;
    }

    double busyServers() {
        return busy.get();
    }

    double present() {
        return inSystem.get();
    }

    void turnAway() {
        arrived.increment();
        blocked.increment();
        if (whole != null) {
            whole.turnAway();
        }
    }

    void enter() {
        inSystem.add(1);
        arrived.increment();
        if (whole != null) {
            whole.enter();
        }
    }

    void changeLine(double jobs) {
        queueLength.add(jobs);
        if (whole != null) {
            whole.changeLine(jobs);
        }
    }

    void changeBusy(double servers) {
        busy.add(servers);
        if (whole != null) {
            whole.changeBusy(servers);
        }
    }

    void startAfter(double wait) {
        timeInLine.add(wait);
        delay.add(wait);
        if (whole != null) {
            whole.startAfter(wait);
        }
    }

    void abandonAfter(double wait) {
        inSystem.add(-1);
        timeInLine.add(wait);
        abandoned.increment();
        if (whole != null) {
            whole.abandonAfter(wait);
        }
    }

    void departAfter(double stay) {
        inSystem.add(-1);
        sojourn.add(stay);
        served.increment();
        if (whole != null) {
            whole.departAfter(stay);
        }
    }
}
