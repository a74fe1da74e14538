package dev.escapement.engine.internal.resource.line;

import dev.escapement.api.input.Variate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;

/** A discipline: it chooses among those who have not started yet, and whom a {@link Chain} holds in order of joining. */
sealed interface Order<W extends Waiter<W>> {
    /** Who is next, when somebody waits. */
    W first(Chain<W> joined);

    /** Whether a newcomer would go ahead of all who wait, when somebody does. */
    boolean favours(W newcomer);

    List<W> sort(Chain<W> joined);

    default void added(W waiter) {}

    default void removed(W waiter) {}

    final class LastCome<W extends Waiter<W>> implements Order<W> {
        @Override
        public W first(Chain<W> joined) {
            return Objects.requireNonNull(joined.last());
        }

        @Override
        public boolean favours(W newcomer) {
            return true;
        }

        @Override
        public List<W> sort(Chain<W> joined) {
            List<W> all = joined.toList();
            Collections.reverse(all);
            return all;
        }
    }

    /** By priority, or by size. */
    final class Ranked<W extends Waiter<W>> implements Order<W> {
        private final BiPredicate<W, W> precedes;
        private final Heap<W> heap;

        Ranked(BiPredicate<W, W> precedes) {
            this.precedes = precedes;
            heap = new Heap<>(precedes);
        }

        @Override
        public W first(Chain<W> joined) {
            return heap.first();
        }

        @Override
        public boolean favours(W newcomer) {
            return precedes.test(newcomer, heap.first());
        }

        @Override
        public List<W> sort(Chain<W> joined) {
            return heap.inOrder();
        }

        @Override
        public void added(W waiter) {
            heap.add(waiter);
        }

        @Override
        public void removed(W waiter) {
            heap.remove(waiter);
        }
    }

    /** The lot is drawn when a server asks. Its winner stays first until it leaves, even if it needs more servers. */
    final class Lottery<W extends Waiter<W>> implements Order<W> {
        private final Variate uniforms;
        private final List<W> entrants = new ArrayList<>();
        private int winner = -1;

        Lottery(Variate uniforms) {
            this.uniforms = uniforms;
        }

        @Override
        public W first(Chain<W> joined) {
            if (winner < 0) {
                winner = entrants.size() == 1 ? 0 : (int) (uniforms.next() * entrants.size());
            }
            return entrants.get(winner);
        }

        @Override
        public boolean favours(W newcomer) {
            return false;
        }

        @Override
        public List<W> sort(Chain<W> joined) {
            List<W> all = new ArrayList<>(entrants);
            Collections.rotate(all, -Math.max(0, winner));
            return all;
        }

        @Override
        public void added(W waiter) {
            waiter.index = entrants.size();
            entrants.add(waiter);
        }

        @Override
        public void removed(W waiter) {
            W filler = entrants.remove(entrants.size() - 1);
            winner = winner == waiter.index ? -1 : winner == filler.index ? waiter.index : winner;
            if (waiter.index < entrants.size()) {
                filler.index = waiter.index;
                entrants.set(filler.index, filler);
            }
        }
    }
}
