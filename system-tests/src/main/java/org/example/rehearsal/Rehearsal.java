package org.example.rehearsal;

import dev.escapement.api.Event;
import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.api.State;
import dev.escapement.api.Tally;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Variate;
import dev.escapement.api.parameter.Default;
import dev.escapement.api.parameter.Description;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Calls come at random gaps, and are counted. */
public final class Rehearsal implements EventModel<Rehearsal.Parameters> {
    private static final long DAWDLE_MILLIS = 100;

    /** The model's keys. */
    public record Parameters(
            Distribution gap,

            @Description("While this file exists, each replication takes a tenth of a second longer.") @Nullable
            String slowWhile,

            @Description("A gap longer than this throws.") @Default("1e99")
            double longestGap,

            @Description("Keeps every call in the memory.") @Default("false")
            boolean hoard) {}

    @Override
    public String name() {
        return "rehearsal";
    }

    @Override
    public void build(Parameters parameters, Sim sim) {
        new Calls(parameters, sim).start();
    }

    private static final class Calls {
        private final Parameters parameters;
        private final Sim sim;
        private final Variate gap;
        private final Tally gaps;
        private final State hoarded;
        private final Event call;
        private @Nullable Link last;

        private record Link(@Nullable Link before, double time) {}

        Calls(Parameters parameters, Sim sim) {
            this.parameters = parameters;
            this.sim = sim;
            gap = sim.variate("gap", parameters.gap());
            gaps = sim.tally("gaps");
            hoarded = sim.state("hoarded");
            call = sim.event("call", this::call);
        }

        void start() {
            sim.onBegin(this::dawdle);
            call.after(0);
        }

        private void call() {
            double next = gap.next();
            if (next > parameters.longestGap()) {
                throw new UnsupportedOperationException("nobody waits that long");
            }
            if (parameters.hoard()) {
                last = new Link(last, sim.now());
                hoarded.add(1);
            }
            gaps.add(next);
            call.after(next);
        }

        private void dawdle() {
            try {
                if (parameters.slowWhile() != null && Files.exists(Path.of(parameters.slowWhile()))) {
                    Thread.sleep(DAWDLE_MILLIS);
                }
            } catch (InterruptedException stopped) {
                throw new CancellationException();
            }
        }
    }
}
