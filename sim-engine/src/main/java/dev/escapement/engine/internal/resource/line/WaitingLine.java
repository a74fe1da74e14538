package dev.escapement.engine.internal.resource.line;

import dev.escapement.api.input.Variate;
import dev.escapement.api.resource.Servers.Discipline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A line under a discipline. Those who were displaced from service lead it; under priority, they lead their class. */
public final class WaitingLine<W extends Waiter<W>> {
    /** Null for first come, first served, which is the order of {@link #joined} itself. */
    private final @Nullable Order<W> order;

    private final boolean byPriority;
    private final Chain<W> joined = new Chain<>();
    private final Heap<W> displaced;
    private int displacedCount;

    private WaitingLine(@Nullable Order<W> order, boolean byPriority) {
        this.order = order;
        this.byPriority = byPriority;
        displaced = new Heap<>(byPriority ? WaitingLine::isMoreImportant : WaitingLine::cameEarlier);
    }

    /** Makes empty lines. Only the random discipline asks for uniforms, once for all its lines. */
    public static <W extends Waiter<W>> Supplier<WaitingLine<W>> under(
            Discipline discipline, Supplier<Variate> uniforms) {
        return switch (discipline) {
            case FIFO -> () -> new WaitingLine<>(null, false);
            case LIFO -> () -> new WaitingLine<>(new Order.LastCome<W>(), false);
            case PRIORITY -> () -> new WaitingLine<>(new Order.Ranked<W>(WaitingLine::isMoreImportant), true);
            case SHORTEST_FIRST -> () -> new WaitingLine<>(new Order.Ranked<W>(WaitingLine::isShorter), false);
            case RANDOM -> {
                Variate lots = uniforms.get();
                yield () -> new WaitingLine<>(new Order.Lottery<W>(lots), false);
            }
        };
    }

    public int size() {
        return joined.size() + displacedCount;
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    public void add(W waiter) {
        if (waiter.displaced) {
            displacedCount++;
            displaced.add(waiter);
        } else {
            joined.add(waiter);
            if (order != null) {
                order.added(waiter);
            }
        }
    }

    public void remove(W waiter) {
        if (waiter.displaced) {
            displacedCount--;
            displaced.remove(waiter);
        } else {
            joined.remove(waiter);
            if (order != null) {
                order.removed(waiter);
            }
        }
    }

    /** The next to be served, in a line that is not empty. */
    public W first() {
        if (displacedCount == 0) {
            return firstJoined();
        }
        boolean overtaken = byPriority && joined.size() > 0 && passesTheDisplaced(firstJoined());
        return overtaken ? firstJoined() : displaced.first();
    }

    /** Under first come, first served, the chain that is the whole line as long as nobody is displaced. */
    public @Nullable Chain<W> asChain() {
        return order == null ? joined : null;
    }

    /** Whether a newcomer would be the first in line. */
    public boolean wouldLead(W newcomer) {
        return (joined.size() == 0 || (order != null && order.favours(newcomer)))
                && (displacedCount == 0 || passesTheDisplaced(newcomer));
    }

    /** The one who stands at the front of a line that is not empty, whatever the discipline. */
    public W oldest() {
        return displacedCount > 0 ? displaced.first() : Objects.requireNonNull(joined.first());
    }

    /** The one who stands at its back. */
    public W last() {
        W latest = joined.last();
        return latest != null ? latest : displaced.first();
    }

    /** Everyone, in the order in which they would be served if nobody else came. */
    public List<W> inOrder() {
        List<W> all = new ArrayList<>(displaced.inOrder());
        all.addAll(order == null ? joined.toList() : order.sort(joined));
        if (byPriority) {
            all.sort(Comparator.comparingDouble(waiter -> waiter.priority));
        }
        return all;
    }

    private W firstJoined() {
        return order == null ? Objects.requireNonNull(joined.first()) : order.first(joined);
    }

    private boolean passesTheDisplaced(W waiter) {
        return byPriority && waiter.priority < displaced.first().priority;
    }

    private static boolean cameEarlier(Waiter<?> one, Waiter<?> other) {
        return one.arrival < other.arrival;
    }

    private static boolean isMoreImportant(Waiter<?> one, Waiter<?> other) {
        return one.priority != other.priority ? one.priority < other.priority : cameEarlier(one, other);
    }

    private static boolean isShorter(Waiter<?> one, Waiter<?> other) {
        return one.size() != other.size() ? one.size() < other.size() : cameEarlier(one, other);
    }
}
