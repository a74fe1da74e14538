package dev.escapement.api;

/**
 * An {@link Event} that carries a payload from where it is scheduled to its handler.
 *
 * @param <T> the payload: a customer, an order, a machine
 */
public interface EventOf<T> {
    /** Schedules the event after a delay of 0 or more, and returns its ticket. */
    long after(double delay, T payload);

    /** Schedules the event at a time that is not in the past, and returns its ticket. */
    long at(double time, T payload);

    /** Sets the order within an instant: the lowest number first, 0 by default. */
    EventOf<T> priority(int priority);

    /** Marks the event as no work of its own, like a change of shift: it does not keep a run alive. */
    EventOf<T> background();
}
