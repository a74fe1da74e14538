package dev.escapement.engine.internal.schedule;

import org.jspecify.annotations.Nullable;

/** One scheduled event. A notice is kept for good, and used for one event after another. */
final class Notice {
    /** Its place in the heap, while it is pending. */
    int position;

    EventType type;

    @Nullable
    Object payload;

    /** Its place in the order of scheduling. */
    long sequence;

    /** The time left while it is suspended; NaN otherwise. */
    double countdown = Double.NaN;

    /** Its slot in the pool, counted from 1, and above that a generation that rises when the event is gone. */
    private long ticket;

    Notice(int slot, EventType type) {
        this.type = type;
        ticket = slot + 1L;
    }

    static int slotOf(long ticket) {
        return (int) ticket - 1;
    }

    long ticket() {
        return ticket;
    }

    void expireTicket() {
        ticket += 1L << 32;
    }

    boolean isSuspended() {
        return !Double.isNaN(countdown);
    }

    /** The order of two events that are due at the same time. */
    boolean precedes(Notice other) {
        return type.rank() != other.type.rank() ? type.rank() < other.type.rank() : sequence < other.sequence;
    }
}
