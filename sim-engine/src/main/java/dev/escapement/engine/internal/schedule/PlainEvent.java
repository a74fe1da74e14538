package dev.escapement.engine.internal.schedule;

import dev.escapement.api.Event;

/** An event without a payload. */
public final class PlainEvent extends EventType implements Event {
    final Runnable handler;

    PlainEvent(Scheduler scheduler, String name, Runnable handler) {
        super(scheduler, name);
        this.handler = handler;
    }

    @Override
    void happen(int slot) {
        handler.run();
    }

    @Override
    public long after(double delay) {
        return scheduler.list.ticketOf(scheduler.scheduleAfter(this, delay));
    }

    @Override
    public long at(double time) {
        return scheduler.list.ticketOf(scheduler.scheduleAt(this, time));
    }

    @Override
    public Event priority(int priority) {
        setPriority(priority);
        return this;
    }

    @Override
    public Event background() {
        setBackground();
        return this;
    }
}
