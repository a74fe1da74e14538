package com.example.simulation;

import com.google.common.eventbus.Subscribe;
import dev.escapement.api.message.ExperimentFinished;
import dev.escapement.api.message.ReplicationFinished;

/** Names the replication with the most events, which is often the one worth tracing. */
final class LongestReplication {
    private ReplicationFinished longest;

    @Subscribe
    void on(ReplicationFinished finished) {
        if (longest == null || finished.events() > longest.events()) {
            longest = finished;
        }
    }

    @Subscribe
    void on(ExperimentFinished finished) {
        if (longest != null) {
            // Standard output belongs to the results.
            System.err.println("The longest was replication " + longest.number() + " of " + longest.alternative()
                    + ", with " + longest.events() + " events.");
        }
    }
}
