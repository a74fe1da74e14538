package dev.escapement.engine.internal.schedule;

import java.lang.ref.WeakReference;
import java.util.concurrent.CancellationException;

/** Ends a run that must not go on: it was interrupted, its clock is stuck, or the heap is nearly full. */
public final class Watchdog {
    /** A power of two. */
    static final int STEPS_BETWEEN_CHECKS = 1024;

    private static final int CHECKS_BETWEEN_LOOKS_AT_HEAP = 16;
    private static final long MOST_AT_ONE_INSTANT = 10_000_000;
    private static final double WORTH_COLLECTING = 0.9;
    private static final double FULL = 0.8;

    private Runnable extraCheck = () -> {};
    private long checks;
    private double checkedAt = Double.NaN;
    private long stepsLeftAtInstant;
    private long knownInAdvance;

    /** Allows that many more events at one instant: those of a list of times, which are not on the event list yet. */
    public void expect(long moreEvents) {
        knownInAdvance += moreEvents;
    }

    /** Adds a check of the caller's own, which ends the run by throwing. It replaces any earlier one. */
    public void alsoCheck(Runnable check) {
        extraCheck = check;
    }

    void check(double time, int pendingEvents) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        requireMovingClock(time, pendingEvents);
        if (++checks % CHECKS_BETWEEN_LOOKS_AT_HEAP == 0) {
            requireRoom();
        }
        extraCheck.run();
    }

    private void requireMovingClock(double time, int pendingEvents) {
        if (time != checkedAt) {
            checkedAt = time;
            stepsLeftAtInstant = MOST_AT_ONE_INSTANT + pendingEvents + knownInAdvance;
        } else {
            stepsLeftAtInstant -= STEPS_BETWEEN_CHECKS;
        }
        if (stepsLeftAtInstant < 0) {
            throw new IllegalStateException("the clock is stuck: events pile up at this one instant, past the limit of"
                    + " 10 million. Something repeats without taking any time");
        }
    }

    /** Left to itself, the collector would spend minutes on the last few percent, and then fail whichever thread asked next. */
    private static void requireRoom() {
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
