package dev.escapement.engine.internal.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The events that are pending or suspended, in order of time, then priority, then scheduling. It allocates nothing for
 * an event.
 *
 * <p>Each event has a slot in the arrays. Its ticket is the slot and the slot's generation, which rises when the event
 * is gone, so a stale ticket finds nothing.
 */
final class EventList {
    static final int NO_SLOT = -1;

    private static final int FIRST_CAPACITY = 8;

    private final IntUnaryOperator priorityOfKind;
    private final EventHeap heap = new EventHeap(FIRST_CAPACITY, this::precedes);
    private int[] kinds = new int[FIRST_CAPACITY];
    private int[] generations = new int[FIRST_CAPACITY];
    private long[] sequences = new long[FIRST_CAPACITY];
    private @Nullable Object[] payloads = new Object[FIRST_CAPACITY];
    /** The time left for a suspended event; NaN for any other. */
    private double[] countdowns = new double[FIRST_CAPACITY];

    private int[] freeSlots = new int[FIRST_CAPACITY];
    private int free;
    private int used;
    private long nextSequence;

    /**
     * The event that was taken last still sits at the top of the heap. Most events schedule another, which then takes
     * over its slot and its place.
     */
    private boolean firstIsSpent;

    EventList(IntUnaryOperator priorityOfKind) {
        this.priorityOfKind = priorityOfKind;
    }

    /** The number pending, without those suspended. */
    int size() {
        return firstIsSpent ? heap.size() - 1 : heap.size();
    }

    /** When the first event is due; infinite if there is none. */
    double firstTime() {
        dropSpent();
        return heap.firstTime();
    }

    /** The slot of the event that {@link #firstTime} saw. */
    int firstSlot() {
        return heap.slotAt(0);
    }

    /** Takes the event that {@link #firstTime} saw. Its slot can be read until the list next changes. */
    int takeFirst() {
        int slot = heap.slotAt(0);
        generations[slot]++;
        firstIsSpent = true;
        return slot;
    }

    /** Schedules an event, and returns its slot. */
    int add(double time, int kind) {
        int slot = firstIsSpent ? heap.slotAt(0) : allocate();
        kinds[slot] = kind;
        sequences[slot] = nextSequence++;
        if (firstIsSpent) {
            firstIsSpent = false;
            heap.moveFirst(time);
        } else {
            heap.add(slot, time);
        }
        return slot;
    }

    /** Never 0, which is no event's ticket. */
    long ticketOf(int slot) {
        return (long) generations[slot] << 32 | (slot + 1);
    }

    /** The slot of a pending or suspended event, or else {@link #NO_SLOT}. */
    int slotOf(long ticket) {
        int slot = (int) ticket - 1;
        return slot >= 0 && slot < used && generations[slot] == (int) (ticket >>> 32) ? slot : NO_SLOT;
    }

    int kindOf(int slot) {
        return kinds[slot];
    }

    void setPayload(int slot, Object payload) {
        payloads[slot] = payload;
    }

    @Nullable
    Object takePayload(int slot) {
        Object payload = payloads[slot];
        payloads[slot] = null;
        return payload;
    }

    boolean isSuspended(int slot) {
        return !Double.isNaN(countdowns[slot]);
    }

    /** When a pending event is due. */
    double timeOf(int slot) {
        return heap.timeOf(slot);
    }

    /** The time left for a suspended event. */
    double countdownOf(int slot) {
        return countdowns[slot];
    }

    void cancel(int slot) {
        unlist(slot);
        countdowns[slot] = Double.NaN;
        payloads[slot] = null;
        generations[slot]++;
        freeSlots[free++] = slot;
    }

    /** Sets an event aside with that much time left, or changes the time left for one that is. */
    void suspend(int slot, double countdown) {
        unlist(slot);
        countdowns[slot] = countdown;
    }

    /** Makes a pending or suspended event due at that time, as if it were scheduled now. */
    void move(int slot, double time) {
        unlist(slot);
        countdowns[slot] = Double.NaN;
        sequences[slot] = nextSequence++;
        heap.add(slot, time);
    }

    /** Whether an event of that kind is pending. It looks at them all. */
    boolean holds(int kind) {
        for (int position = firstIsSpent ? 1 : 0; position < heap.size(); position++) {
            if (kinds[heap.slotAt(position)] == kind) {
                return true;
            }
        }
        return false;
    }

    /** The slots of the pending events, in the order in which they will happen. */
    List<Integer> pendingSlots() {
        dropSpent();
        Comparator<Integer> ties = (slot, other) -> slot.equals(other) ? 0 : precedes(slot, other) ? -1 : 1;
        return IntStream.range(0, heap.size())
                .mapToObj(heap::slotAt)
                .sorted(Comparator.comparingDouble(heap::timeOf).thenComparing(ties))
                .toList();
    }

    private void unlist(int slot) {
        dropSpent();
        if (!isSuspended(slot)) {
            heap.remove(slot);
        }
    }

    private void dropSpent() {
        if (firstIsSpent) {
            firstIsSpent = false;
            freeSlots[free++] = heap.slotAt(0);
            heap.removeFirst();
        }
    }

    private boolean precedes(int slot, int other) {
        int priority = priorityOfKind.applyAsInt(kinds[slot]);
        int otherPriority = priorityOfKind.applyAsInt(kinds[other]);
        return priority != otherPriority ? priority < otherPriority : sequences[slot] < sequences[other];
    }

    private int allocate() {
        if (free > 0) {
            return freeSlots[--free];
        }
        if (used == kinds.length) {
            grow(2 * used);
        }
        countdowns[used] = Double.NaN;
        return used++;
    }

    private void grow(int capacity) {
        heap.grow(capacity);
        kinds = Arrays.copyOf(kinds, capacity);
        generations = Arrays.copyOf(generations, capacity);
        sequences = Arrays.copyOf(sequences, capacity);
        payloads = Arrays.copyOf(payloads, capacity);
        countdowns = Arrays.copyOf(countdowns, capacity);
        freeSlots = Arrays.copyOf(freeSlots, capacity);
    }
}
