package dev.escapement.engine.internal.schedule;

import java.lang.ref.WeakReference;

/**
 * Ends a run a little before the heap is full. Left to itself, the collector would spend minutes on the last few percent,
 * and then fail whichever thread asked next.
 */
final class MemoryGuard {
    private static final double WORTH_COLLECTING = 0.9;
    private static final double FULL = 0.8;

    private MemoryGuard() {}

    static void requireRoom() {
        if (shareUsed() > WORTH_COLLECTING && collect() && shareUsed() > FULL) {
            throw new OutOfMemoryError("the heap is nearly full");
        }
    }

    private static double shareUsed() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
    }

    /** False if Java has been told to ignore the request. */
    private static boolean collect() {
        WeakReference<Object> witness = new WeakReference<>(new Object());
        System.gc();
        return witness.refersTo(null);
    }
}
