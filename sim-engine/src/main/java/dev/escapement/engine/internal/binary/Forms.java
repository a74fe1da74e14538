package dev.escapement.engine.internal.binary;

import dev.escapement.api.result.Warning;
import dev.escapement.engine.internal.simulation.ReplicationOutcome;
import dev.escapement.engine.internal.simulation.ReplicationOutcome.Levels;
import dev.escapement.engine.internal.statistic.SpanSums;
import dev.escapement.engine.internal.study.Outcome;
import dev.escapement.engine.internal.study.Work;
import dev.escapement.engine.internal.study.Work.Purpose;
import dev.escapement.stats.internal.summary.Bins;
import java.util.List;

/**
 * Work and outcomes as bytes, exact to the bit. Journals outlive a release, so a form is never changed: a new one gets
 * a new code. They are laid out in docs/formats.md.
 */
public final class Forms {
    private static final List<Purpose> PURPOSES =
            List.of(Purpose.PILOT, Purpose.FIGURES, Purpose.FIGURES_AND_DETAILS, Purpose.DETAILS);
    private static final int REPLICATION = 1;

    private Forms() {}

    public static void write(Encoder out, Work work) {
        out.count(work.alternative()).whole(work.index()).whole(work.size()).number(work.warmup());
        out.code(PURPOSES.indexOf(work.purpose()));
    }

    public static Work work(Decoder in) {
        return new Work(in.count(), in.whole(), in.whole(), in.number(), purpose(in));
    }

    public static void write(Encoder out, Outcome outcome) {
        replication(out.code(REPLICATION), (ReplicationOutcome) outcome);
    }

    public static Outcome outcome(Decoder in) {
        in.require(in.code() == REPLICATION, "an outcome is of an unknown kind");
        return replication(in);
    }

    private static Purpose purpose(Decoder in) {
        int code = in.code();
        in.require(code < PURPOSES.size(), "work has an unknown purpose");
        return PURPOSES.get(code);
    }

    private static void replication(Encoder out, ReplicationOutcome outcome) {
        out.list(outcome.rows(), Encoder::numbers)
                .list(outcome.periods(), Encoder::numbers)
                .numbers(outcome.drift())
                .number(outcome.endTime())
                .whole(outcome.events())
                .whole(outcome.mostDraws())
                .whole(outcome.nanos())
                .list(
                        outcome.warnings(),
                        (each, warning) -> each.text(warning.code()).text(warning.message()))
                .map(outcome.bins(), (each, bins) -> each.part(bins::write))
                .map(
                        outcome.trajectories(),
                        (each, levels) -> each.number(levels.step()).numbers(levels.values()))
                .map(outcome.pilot(), (each, sums) -> each.part(sums::write));
    }

    private static ReplicationOutcome replication(Decoder in) {
        return new ReplicationOutcome(
                in.list(Decoder::numbers),
                in.list(Decoder::numbers),
                in.numbers(),
                in.number(),
                in.whole(),
                in.whole(),
                in.whole(),
                in.list(each -> new Warning(each.text(), each.text())),
                in.map(each -> each.part(Bins::read)),
                in.map(Forms::levels),
                in.map(each -> each.part(SpanSums::read)));
    }

    private static Levels levels(Decoder in) {
        double step = in.number();
        in.require(step > 0 && Double.isFinite(step), "a series has no step");
        return new Levels(step, in.numbers());
    }
}
