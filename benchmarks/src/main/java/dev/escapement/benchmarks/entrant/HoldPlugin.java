package dev.escapement.benchmarks.entrant;

import dev.escapement.api.Event;
import dev.escapement.api.Sim;
import dev.escapement.api.input.Variate;
import dev.escapement.api.result.Results;
import dev.escapement.engine.Experiment;
import dev.escapement.random.Distributions;
import java.util.stream.IntStream;

/** The hold model (Vaucher and Duval, 1975): each event schedules one more, so a fixed number are always pending. */
public final class HoldPlugin {
    record Parameters(int pending, long holds, Runnable ready) {}

    private final Sim sim;
    private final Variate time;
    private final Event hold;
    private long left;

    private HoldPlugin(Parameters parameters, Sim sim) {
        this.sim = sim;
        left = parameters.holds();
        time = sim.variate("time", Distributions.exponential(1));
        hold = sim.event("hold", this::hold);
        sim.onBegin(() -> {
            IntStream.range(0, parameters.pending()).forEach(event -> hold.after(time.next()));
            parameters.ready().run();
        });
    }

    /** The mean holding time, as the clock shows it: 1. */
    public static double meanHold(int pending, long holds, Runnable ready) {
        Results results = Experiment.of(
                        new Unlisted<Parameters>(HoldPlugin::new), new Parameters(pending, holds, ready))
                .replications(1)
                .run();
        return results.estimate("end_time").value() * pending / (double) holds;
    }

    private void hold() {
        hold.after(time.next());
        if (--left == 0) {
            sim.stop();
        }
    }
}
