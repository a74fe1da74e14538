package dev.escapement.queue.internal;

import dev.escapement.api.resource.Servers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The statistics of a named resource that get no observation, however long a run lasts. */
public final class Unobserved {
    private Unobserved() {}

    /** Those of servers to which customers come, of whom some are {@code impatient} or none is. */
    public static List<String> at(String place, Servers servers, boolean impatient) {
        List<String> never = new ArrayList<>();
        if (Double.isInfinite(servers.room())) {
            never.add(place + ".blocked");
        }
        if (!impatient) {
            never.add(place + ".abandoned");
        }
        return never;
    }

    /** Those of servers to which nobody comes. */
    public static List<String> atUnused(String place) {
        return Stream.of("delay", "time_in_line", "sojourn", "arrived", "served", "blocked", "abandoned")
                .map(statistic -> place + "." + statistic)
                .toList();
    }
}
