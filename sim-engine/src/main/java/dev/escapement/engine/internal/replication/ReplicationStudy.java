package dev.escapement.engine.internal.replication;

import dev.escapement.api.EventModel;
import dev.escapement.api.message.Message;
import dev.escapement.api.result.AlternativeResult;
import dev.escapement.api.result.Comparison;
import dev.escapement.api.result.Results;
import dev.escapement.engine.internal.input.StreamPlan;
import dev.escapement.engine.internal.plan.Plan;
import dev.escapement.engine.internal.plan.RunSettings;
import dev.escapement.engine.internal.schedule.Observer;
import dev.escapement.engine.internal.simulation.Replication;
import dev.escapement.engine.internal.simulation.ReplicationOutcome;
import dev.escapement.engine.internal.study.Candidate;
import dev.escapement.engine.internal.study.Findings;
import dev.escapement.engine.internal.study.Outcome;
import dev.escapement.engine.internal.study.PrecisionRule;
import dev.escapement.engine.internal.study.Ranking;
import dev.escapement.engine.internal.study.Stage;
import dev.escapement.engine.internal.study.Study;
import dev.escapement.engine.internal.study.Work;
import dev.escapement.engine.internal.study.Work.Purpose;
import dev.escapement.stats.internal.inference.Intervals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An experiment on a model with a clock. Its stages are pilot runs if the warm-up is to be chosen, the planned
 * replications, more of them while a precision asks, and the details of the best alternatives if there are too many to
 * gather them all.
 */
public final class ReplicationStudy<P extends Record> implements Study {
    private static final int DEFAULT_REPLICATIONS = 30;
    private static final int MOST_ALTERNATIVES_WITH_DETAILS = 200;
    private static final int BEST_WITH_DETAILS = 20;

    private final Plan<P> plan;
    private final RunSettings run;
    private final List<Subject<P>> subjects;
    private final int inputs;
    private final Purpose purpose;
    private final Intervals intervals;
    private boolean pilotIsDue;
    private boolean detailsAreDue;
    private Pilot pilot = new Pilot();
    private double automaticWarmup;
    private long handedOut;
    private long mostDraws;

    /** A study of a checked plan, which gathers histograms and series if {@code details} are wanted. */
    public ReplicationStudy(EventModel<P> model, Plan<P> plan, boolean details) {
        this.plan = plan;
        run = plan.run();
        subjects = plan.alternatives().stream()
                .map(alternative -> new Subject<>(model, alternative))
                .toList();
        inputs = subjects.stream()
                .mapToInt(subject -> subject.outline.randomInputs())
                .max()
                .orElse(0);
        intervals = new Intervals(run.confidence());
        pilotIsDue = run.hasAutomaticWarmup();
        detailsAreDue = details && subjects.size() > MOST_ALTERNATIVES_WITH_DETAILS;
        purpose = details && !detailsAreDue ? Purpose.FIGURES_AND_DETAILS : Purpose.FIGURES;
    }

    /** Whether the warm-up has yet to be chosen, by the next stage. */
    public boolean needsPilot() {
        return pilotIsDue;
    }

    /** Runs one replication exactly as the experiment does, under the eyes of an observer. */
    public ReplicationOutcome replay(Work work, Function<Replication<P>, Observer> observer) {
        Replication<P> replication = subjects.get(work.alternative()).replication(work.index());
        return run(replication, work, observer.apply(replication));
    }

    @Override
    public Optional<Stage> nextStage() {
        if (pilotIsDue) {
            pilotIsDue = false;
            return Optional.of(
                    stage(IntUnaryOperator.identity(), subjects.size(), 0, pilotReplications(), Purpose.PILOT));
        }
        long from = handedOut;
        handedOut = from == 0 ? plannedReplications() : replicationsForPrecision();
        if (handedOut > from) {
            return Optional.of(stage(IntUnaryOperator.identity(), subjects.size(), from, handedOut, purpose));
        }
        if (detailsAreDue) {
            detailsAreDue = false;
            List<Integer> order = ranking()
                    .map(Ranking::order)
                    .orElseGet(
                            () -> IntStream.range(0, BEST_WITH_DETAILS).boxed().toList());
            return Optional.of(stage(
                    order::get,
                    BEST_WITH_DETAILS,
                    0,
                    Math.min(handedOut, Replication.MOST_WITH_DETAILS),
                    Purpose.DETAILS));
        }
        return Optional.empty();
    }

    @Override
    public Outcome perform(Work work) {
        return run(subjects.get(work.alternative()).replication(work.index()), work, null);
    }

    @Override
    public void fold(Work work, Outcome outcome, Consumer<Message> listeners) {
        Subject<P> subject = subjects.get(work.alternative());
        ReplicationOutcome replication = (ReplicationOutcome) outcome;
        if (work.purpose() == Purpose.PILOT) {
            pilot.add(replication);
            if (work.index() == pilotReplications() - 1) {
                automaticWarmup = Math.max(automaticWarmup, pilot.warmup());
                pilot = new Pilot();
            }
        }
        if (work.purpose().wantsDetails()) {
            subject.portrait.add(replication);
        }
        if (work.purpose().wantsFigures()) {
            mostDraws = Math.max(mostDraws, replication.mostDraws());
            subject.sample.add(replication);
            subject.announce(work.index(), replication, listeners);
        }
    }

    @Override
    public Results results(boolean partial) {
        Optional<String> weakness = inputs == 0 || handedOut == 0
                ? Optional.empty()
                : run.generator().weakness(run.seed(), StreamPlan.count(plan, handedOut, inputs), mostDraws);
        Map<Double, Intervals> atLevel = new HashMap<>();
        List<AlternativeResult> alternatives = new ArrayList<>();
        for (Subject<P> subject : subjects) {
            double warmup = warmupOf(subject);
            Findings findings =
                    subject.findings(warmup, intervals, level -> atLevel.computeIfAbsent(level, Intervals::new));
            weakness.ifPresent(reason -> findings.warn("weak_generator", reason));
            if (inputs > 0 && !partial) {
                PrecisionRule.audit(
                        run, subject.measures, subject.estimates(intervals), handedOut, "replications", findings);
            }
            alternatives.add(findings.result(
                    subject.sample.replications,
                    warmup,
                    subject.sample.periodEstimates(warmup, intervals),
                    subject.portrait.details(intervals)));
        }
        Comparison comparison = ranking()
                .map(ranking -> ranking.compare(run.confidence(), inputs > 0))
                .orElse(null);
        return new Results(
                plan.model().name(),
                run.seed(),
                run.confidence(),
                run.generator().name(),
                List.copyOf(alternatives),
                comparison,
                partial);
    }

    private ReplicationOutcome run(Replication<P> replication, Work work, @Nullable Observer observer) {
        StreamPlan streams = StreamPlan.of(plan, work.alternative(), work.index(), inputs);
        return replication.run(work, streams, subjects.get(work.alternative()).measures, observer);
    }

    /** The replications from one index up to another, for each of {@code count} alternatives in turn. */
    private Stage stage(IntUnaryOperator alternatives, int count, long from, long to, Purpose wanted) {
        long each = to - from;
        return new Stage(
                Math.multiplyExact(each, count),
                n -> work(alternatives.applyAsInt((int) (n / each)), from + n % each, wanted));
    }

    /** One replication as a piece of work, with the warm-up as far as it is settled. */
    public Work work(int alternative, long index, Purpose wanted) {
        return new Work(
                alternative, index, 1, wanted == Purpose.PILOT ? 0 : warmupOf(subjects.get(alternative)), wanted);
    }

    private double warmupOf(Subject<P> subject) {
        RunSettings own = subject.alternative.run();
        return own.hasAutomaticWarmup() ? Math.min(automaticWarmup, own.horizon() / 2) : own.warmup();
    }

    private long plannedReplications() {
        Long given = run.replications();
        if (given != null) {
            return given;
        }
        if (inputs == 0 || run.batches() != null) {
            return run.antithetic() ? 2 : 1;
        }
        return run.precision().isEmpty() ? DEFAULT_REPLICATIONS : Math.min(DEFAULT_REPLICATIONS, mostReplications());
    }

    private long pilotReplications() {
        return Math.min(plannedReplications(), Pilot.MOST_REPLICATIONS);
    }

    private long mostReplications() {
        return run.maxReplications() - (run.antithetic() ? run.maxReplications() % 2 : 0);
    }

    /** All alternatives get as many as the neediest, which keeps their replications paired. */
    private long replicationsForPrecision() {
        double shortfall = inputs == 0
                ? 0
                : subjects.stream()
                        .mapToDouble(
                                subject -> PrecisionRule.shortfall(run, subject.measures, subject.estimates(intervals)))
                        .max()
                        .orElse(0);
        long total = PrecisionRule.nextTotal(handedOut, shortfall, mostReplications());
        return total + (run.antithetic() ? total % 2 : 0);
    }

    private Optional<Ranking> ranking() {
        return Optional.ofNullable(plan.alternatives().get(0).objective())
                .map(objective -> new Ranking(
                        objective,
                        subjects.stream()
                                .map(subject -> Candidate.of(
                                        subject.alternative.name(),
                                        subject.measures,
                                        subject.estimates(intervals),
                                        subject.sample.objective()))
                                .toList()));
    }
}
