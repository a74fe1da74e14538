package dev.escapement.api;

import java.util.List;

/**
 * A model with a clock.
 *
 * @param <P> the record of its parameters
 */
public non-sealed interface EventModel<P extends Record> extends Model<P> {
    /**
     * Declares the events, random inputs and statistics of one replication, and schedules the first events. It is
     * called anew for each replication and must declare the same things each time, so nothing is ever reset.
     */
    void build(P parameters, Sim sim);

    /**
     * Whether the model runs out of work once its {@linkplain Sim#arrivals arrivals} have ended. If not, a run needs
     * {@code until} or {@code stop_after}, and one without is refused instead of running for ever.
     */
    default boolean endsByItself(P parameters) {
        return false;
    }

    /**
     * The statistics that these parameters leave without any observation, as unlimited room does a count of those
     * turned away. A run that would wait for one of them for ever is refused.
     */
    default List<String> neverObserved(P parameters) {
        return List.of();
    }
}
