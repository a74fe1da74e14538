package dev.escapement.engine.internal.resource.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** A binary heap whose items know their places, so that any of them can be removed in logarithmic time. */
public final class Heap<W extends Waiter<W>> {
    private final BiPredicate<W, W> precedes;
    private final List<W> items = new ArrayList<>();

    /** Of two different items, exactly one {@code precedes} the other. */
    public Heap(BiPredicate<W, W> precedes) {
        this.precedes = precedes;
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public W first() {
        return items.get(0);
    }

    public void add(W item) {
        items.add(item);
        rise(item, items.size() - 1);
    }

    public void remove(W item) {
        W filler = items.remove(items.size() - 1);
        if (item.index < items.size()) {
            rise(filler, sinkHole(item.index));
        }
    }

    List<W> inOrder() {
        return items.stream()
                .sorted((one, other) -> precedes.test(one, other) ? -1 : precedes.test(other, one) ? 1 : 0)
                .toList();
    }

    /** Moves a hole down to a leaf, and returns where it ends. The filler, a leaf itself, seldom has far to rise. */
    private int sinkHole(int start) {
        int hole = start;
        for (int child = 2 * hole + 1; child < items.size(); child = 2 * hole + 1) {
            if (child + 1 < items.size() && precedes.test(items.get(child + 1), items.get(child))) {
                child++;
            }
            put(items.get(child), hole);
            hole = child;
        }
        return hole;
    }

    private void rise(W item, int start) {
        int hole = start;
        while (hole > 0 && precedes.test(item, items.get((hole - 1) / 2))) {
            put(items.get((hole - 1) / 2), hole);
            hole = (hole - 1) / 2;
        }
        put(item, hole);
    }

    private void put(W item, int index) {
        items.set(index, item);
        item.index = index;
    }
}
