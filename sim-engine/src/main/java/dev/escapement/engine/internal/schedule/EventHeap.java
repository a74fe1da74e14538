package dev.escapement.engine.internal.schedule;

import java.util.Arrays;

/**
 * A 4-ary heap of slots by time, in primitive arrays, that knows where each slot is.
 *
 * <p>A time is kept as its bit pattern, which for numbers from 0 up sorts as they do and can be compared without a
 * branch. Equal times are put in order by the owner of the slots.
 */
final class EventHeap {
    /** The order of two slots that are due at the same time. */
    interface Ties {
        boolean precedes(int slot, int other);
    }

    private final Ties ties;
    private long[] keys;
    private int[] slots;
    private int[] positions;
    private int size;

    EventHeap(int capacity, Ties ties) {
        this.ties = ties;
        keys = new long[capacity];
        slots = new int[capacity];
        positions = new int[capacity];
    }

    /** Makes room for the slots below {@code capacity}. */
    void grow(int capacity) {
        keys = Arrays.copyOf(keys, capacity);
        slots = Arrays.copyOf(slots, capacity);
        positions = Arrays.copyOf(positions, capacity);
    }

    int size() {
        return size;
    }

    /** Infinite if the heap is empty. */
    double firstTime() {
        return size == 0 ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(keys[0]);
    }

    /** The slot at a position; the first is at 0, and the others are in no useful order. */
    int slotAt(int position) {
        return slots[position];
    }

    double timeOf(int slot) {
        return Double.longBitsToDouble(keys[positions[slot]]);
    }

    void add(int slot, double time) {
        siftUp(size++, key(time), slot);
    }

    /** Gives the first slot a new time: half the work of removing it and adding it. */
    void moveFirst(double time) {
        siftDown(0, key(time), slots[0]);
    }

    void removeFirst() {
        if (--size > 0) {
            siftDown(0, keys[size], slots[size]);
        }
    }

    void remove(int slot) {
        int position = positions[slot];
        if (position == --size) {
            return;
        }
        int last = slots[size];
        siftDown(position, keys[size], last);
        if (slots[position] == last) {
            siftUp(position, keys[position], last);
        }
    }

    private static long key(double time) {
        return Double.doubleToRawLongBits(time) & Long.MAX_VALUE; // -0.0 is 0.
    }

    private void siftUp(int position, long key, int slot) {
        while (position > 0) {
            int parent = (position - 1) >> 2;
            if (!precedes(key, slot, parent)) {
                break;
            }
            put(position, keys[parent], slots[parent]);
            position = parent;
        }
        put(position, key, slot);
    }

    private void siftDown(int position, long key, int slot) {
        for (int first = 4 * position + 1; first < size; first = 4 * position + 1) {
            int child = first + 3 < size ? earliestOfFour(first) : earliest(first, size);
            if (precedes(key, slot, child)) {
                break;
            }
            put(position, keys[child], slots[child]);
            position = child;
        }
        put(position, key, slot);
    }

    /** Which child is the earliest is a toss-up that the processor would mispredict, so signs and masks decide it. */
    private int earliestOfFour(int first) {
        long left = keys[first + 1] - keys[first];
        long right = keys[first + 3] - keys[first + 2];
        long across = (keys[first + 2] + (right & (right >> 63))) - (keys[first] + (left & (left >> 63)));
        if (left == 0 || right == 0 || across == 0) {
            return earliest(first, first + 4);
        }
        int ofLeft = (int) (left >>> 63);
        int ofRight = 2 + (int) (right >>> 63);
        return first + ofLeft + ((ofRight - ofLeft) & (int) (across >> 63));
    }

    private int earliest(int from, int to) {
        int earliest = from;
        for (int other = from + 1; other < to; other++) {
            if (precedes(keys[other], slots[other], earliest)) {
                earliest = other;
            }
        }
        return earliest;
    }

    private boolean precedes(long key, int slot, int position) {
        long other = keys[position];
        return key < other || (key == other && ties.precedes(slot, slots[position]));
    }

    private void put(int position, long key, int slot) {
        keys[position] = key;
        slots[position] = slot;
        positions[slot] = position;
    }
}
