package dev.escapement.engine.internal.schedule;

/** A kind of event: its name, its priority and what it does. */
public abstract sealed class EventType permits PlainEvent, PayloadEvent, ArrivalEvent {
    final Scheduler scheduler;
    final int kind;
    private final String name;
    private int priority;
    private boolean background;

    EventType(Scheduler scheduler, String name) {
        this.scheduler = scheduler;
        this.name = name;
        kind = scheduler.nextKind();
    }

    /** Does what the event in that slot of the list does. */
    abstract void happen(int slot);

    public final String name() {
        return name;
    }

    final int rank() {
        return priority;
    }

    final boolean isBackground() {
        return background;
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
        background = true;
    }
}
