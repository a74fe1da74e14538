package dev.escapement.api;

/** A state variable, such as the length of a line, and the statistic of its level over time. */
public interface State {
    /** The present level. */
    double get();

    /** Changes the level from now on. One that is infinite or not a number fails the run. */
    void set(double level);

    /** Changes the level by that much. */
    void add(double change);

    /** The time average since the statistics restarted; NaN if no time has passed. */
    double mean();

    /** Leaves the variable out of the results and the trace: it only serves to work out a {@linkplain Sim#value value}. */
    State hidden();
}
