package dev.escapement.engine.internal.resource;

import dev.escapement.api.Event;
import dev.escapement.api.Numbered;
import dev.escapement.api.resource.Job;
import dev.escapement.api.result.Digits;
import dev.escapement.engine.internal.resource.line.Waiter;
import org.jspecify.annotations.Nullable;

/** A job, as the facility keeps it. It belongs to one ledger for good, and goes back to that ledger's pool. */
public final class Visit extends Waiter<Visit> implements Job, Numbered {
    final Dispatcher dispatcher;
    final Ledger ledger;

    long entity;
    double arrivedAt;
    double length;
    double patience = Double.POSITIVE_INFINITY;
    long units = 1;

    @Nullable
    Owner owner;

    /** Of its abandonment until it first starts, then of its departure. */
    long ticket;

    /** Its place in the order in which jobs last started. */
    long start;

    /** Its server, the first if it has several; while it waits, the one whose line it is in. 0 for none. */
    int server;

    /** Whether the facility ends its service, or only its owner does. */
    boolean timed;

    /** Whether it has been sent in, and has not left. */
    boolean present;

    boolean reserved;
    boolean waiting;
    boolean working;

    private final Facility facility;

    Visit(Facility facility, Ledger ledger) {
        this.facility = facility;
        this.ledger = ledger;
        dispatcher = facility.dispatcher;
    }

    @Override
    public Job length(double time) {
        length = requireTime("service time", time);
        return this;
    }

    @Override
    public Job priority(double number) {
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("a job's priority is not a number");
        }
        priority = number;
        return this;
    }

    @Override
    public Job patience(double time) {
        patience = requireTime("patience", time);
        return this;
    }

    @Override
    public Job units(long servers) {
        if (servers < 1) {
            throw new IllegalArgumentException("a job needs 1 server or more, not " + servers);
        }
        if (servers > 1) {
            dispatcher.expectLargeJobs();
        }
        units = servers;
        return this;
    }

    @Override
    public Job withReservedPlace() {
        reserved = true;
        return this;
    }

    public @Nullable Owner owner() {
        return owner;
    }

    @Override
    public Job owner(Owner listener) {
        owner = listener;
        return this;
    }

    @Override
    public Admission use() {
        timed = true;
        return dispatcher.submit(this);
    }

    @Override
    public Admission seize() {
        timed = false;
        return dispatcher.submit(this);
    }

    @Override
    public void block() {
        dispatcher.block(this);
    }

    @Override
    public void release() {
        dispatcher.release(this);
    }

    @Override
    public long number() {
        return entity;
    }

    @Override
    public double size() {
        return length;
    }

    public long unitsNeeded() {
        return units;
    }

    public Facility facility() {
        return facility;
    }

    public boolean isAt(Facility place) {
        return facility.equals(place);
    }

    public boolean isTimed() {
        return timed;
    }

    public boolean isWaiting() {
        return waiting;
    }

    public boolean mayAbandon() {
        return waiting && !displaced && patience < Double.POSITIVE_INFINITY;
    }

    /** Makes it as new, for the next entity. */
    void forget() {
        length = 0;
        priority = 0;
        patience = Double.POSITIVE_INFINITY;
        units = 1;
        ticket = Event.NO_TICKET;
        server = 0;
        present = false;
        reserved = false;
        displaced = false;
        if (owner != null) {
            owner = null;
        }
    }

    private static double requireTime(String what, double time) {
        if (!(time >= 0)) {
            throw new IllegalArgumentException("a job's " + what + " must be 0 or more, not " + Digits.of(time));
        }
        return time;
    }
}
