package dev.escapement.engine.internal.schedule;

import dev.escapement.api.result.Digits;

/** A kind of event: its name, its priority and what it does. */
public abstract sealed class EventType permits PlainEvent, PayloadEvent, ArrivalEvent {
    final Scheduler scheduler;
    final int kind;
    private final EventList list;
    private final Now now;
    private final String name;
    private int priority;
    private boolean background;
    private boolean plain;

    EventType(Scheduler scheduler, String name) {
        this.scheduler = scheduler;
        this.name = name;
        list = scheduler.list;
        now = scheduler.now;
        kind = scheduler.nextKind();
        plain = scheduler.isPlain();
    }

    /** Does what the event of that notice does. */
    abstract void happen(Notice notice);

    public final String name() {
        return name;
    }

    final int rank() {
        return priority;
    }

    final boolean isBackground() {
        return background;
    }

    /** One test on the hot path for three: it is not background, nobody watches it, and no tick moves it. */
    final boolean isPlain() {
        return plain;
    }

    final boolean isArrival() {
        return this instanceof ArrivalEvent;
    }

    final void setPriority(int newPriority) {
        scheduler.requireUnscheduled(this);
        priority = newPriority;
    }

    final void setBackground() {
        scheduler.requireUnscheduled(this);
        // It makes a difference only to a run that ends for want of work.
        background = !scheduler.hasOwnEnd;
        plain &= !background;
    }

    final Notice scheduleAfter(double delay) {
        requireDelay(delay);
        return schedule(now.time + delay);
    }

    final Notice scheduleAt(double time) {
        return schedule(time >= now.due && time < Double.POSITIVE_INFINITY ? time : dueUnlessPast(time));
    }

    final void requireDelay(double delay) {
        if (!(delay >= 0 && now.time + delay < Double.POSITIVE_INFINITY)) {
            throw refusal("after a delay that is " + Digits.of(delay) + "; a delay is a finite number, 0 or more");
        }
    }

    private Notice schedule(double time) {
        return list.add(plain ? time : scheduler.admit(this, time), this);
    }

    /** A time that is past only by rounding is the present. */
    private double dueUnlessPast(double time) {
        if (time >= Now.justBefore(now.due) && time < now.due) {
            return now.due;
        }
        throw refusal("at a time that is " + Digits.of(time) + "; a time is a finite number, and not in the past");
    }

    private IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(name + " cannot be scheduled " + reason);
    }
}
