package dev.escapement.api;

import java.util.NoSuchElementException;

/** A first-in, first-out line of numbers, such as arrival times, that allocates nothing for an item. */
public final class DoubleQueue {
    private double[] ring = new double[16];
    private int head;
    private int size;

    /** An empty line. */
    public DoubleQueue() {}

    /** Puts a number at the back. */
    public void add(double value) {
        if (size == ring.length) {
            grow();
        }
        ring[(head + size++) & (ring.length - 1)] = value;
    }

    /** Takes the number at the front. */
    public double remove() {
        double value = peek();
        head = (head + 1) & (ring.length - 1);
        size--;
        return value;
    }

    /** The number at the front, which stays there. */
    public double peek() {
        if (size == 0) {
            throw new NoSuchElementException("the line is empty");
        }
        return ring[head];
    }

    /** How many numbers are in line. */
    public int size() {
        return size;
    }

    /** Whether none is. */
    public boolean isEmpty() {
        return size == 0;
    }

    private void grow() {
        double[] larger = new double[2 * size];
        System.arraycopy(ring, head, larger, 0, size - head);
        System.arraycopy(ring, 0, larger, size - head, head);
        ring = larger;
        head = 0;
    }
}
