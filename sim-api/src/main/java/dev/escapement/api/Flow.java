package dev.escapement.api;

/** Continuous change between events, such as the solution of a differential equation. */
@FunctionalInterface
public interface Flow {
    /**
     * Moves the state forward from the present time, as far as suits the model. To stop at a condition, schedule an
     * event at the moment that it turns true, and return that moment.
     *
     * @param limit the next event, or the end of the warm-up, batch, period or run
     * @return the time reached, {@code limit} at most; the clock moves there
     */
    double advance(double now, double limit);
}
