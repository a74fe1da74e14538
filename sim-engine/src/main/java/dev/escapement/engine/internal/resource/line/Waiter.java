package dev.escapement.engine.internal.resource.line;

import org.jspecify.annotations.Nullable;

/**
 * What stands in a line. It carries its own links, so it can be in one {@link Chain} and one {@link Heap} at a time, and
 * can leave either from the middle.
 *
 * @param <W> the subclass
 */
public abstract class Waiter<W extends Waiter<W>> {
    public double priority;

    /** Its place in the order of arrival. */
    public long arrival;

    /** Whether it has been in service before. This must not change while it is in a line. */
    public boolean displaced;

    public @Nullable W previous;
    public @Nullable W next;

    /** Its place in an array of waiters. */
    int index;

    /** What shortest first goes by. */
    public abstract double size();
}
