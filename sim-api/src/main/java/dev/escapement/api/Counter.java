package dev.escapement.api;

/** A count of something that happens, such as customers served. */
public interface Counter {
    /** Counts one. */
    void increment();

    /** The count since the statistics restarted. */
    long count();

    /** Leaves the count out of the results: it only serves to work out a {@linkplain Sim#value value}. */
    Counter hidden();
}
