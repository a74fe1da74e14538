package dev.escapement.queue.internal.theory;

import dev.escapement.api.result.Analysis;
import dev.escapement.api.result.Digits;
import java.util.Collection;

/** The group of servers that limits a system: the one whose utilization is highest. */
public final class Bottleneck {
    private Bottleneck() {}

    /** Notes which of those it is, if any was used. */
    public static void name(Collection<String> places, Analysis analysis) {
        String busiest = "";
        double highest = 0;
        for (String place : places) {
            double utilization = analysis.estimate(place + ".utilization");
            if (utilization > highest) {
                busiest = place;
                highest = utilization;
            }
        }
        if (highest > 0) {
            analysis.note("The bottleneck is " + busiest + ", with a utilization of " + Digits.percent(highest) + ".");
        }
    }
}
