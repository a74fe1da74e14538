package dev.escapement.engine.internal.statistic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.escapement.api.input.Numbers;
import dev.escapement.engine.internal.plan.Clock;
import dev.escapement.engine.internal.schedule.EventLoop;
import dev.escapement.engine.internal.schedule.Scheduler;
import dev.escapement.engine.internal.schedule.Sequencer;
import dev.escapement.stats.internal.summary.Bins;
import dev.escapement.stats.internal.summary.Needs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each probe on a statistic whose clock is moved by hand. */
class ProbesTest {
    private static final int SPANS_BEGIN_AT = 1 + Double.BYTES;

    private final Scheduler scheduler = new Scheduler(Sequencer.of(new Clock.NextEvent()), true, null);
    private final EventLoop clock = new EventLoop(scheduler);
    private final Statistics statistics = new Statistics(scheduler.now(), name -> Needs.NOTHING);
    private final TimeStatistic level = statistics.state("level");
    private final PointStatistic tally = statistics.tally("tally");

    @Test
    void aLevelCountsInEachSpanForItsTimeThere() throws IOException {
        SpanSums sums = SpanSums.of(level, 2);
        level.set(5);
        clock.runUntil(3);
        level.set(7);
        clock.runUntil(7);
        statistics.seal();
        statistics.flush();
        assertSpans(sums, 10, 2, 5 + 7, 2, 14, 2, 7, 1);
    }

    @Test
    void aCurveCountsInEachSpanForItsAreaThere() throws IOException {
        SpanSums sums = SpanSums.of(level, 2);
        level.set(3);
        clock.runUntil(1);
        level.follow(5, time -> time);
        assertSpans(sums, 3 + 1.5, 2, 6, 2, 4.5, 1);
        clock.runUntil(5);
        assertEquals(15, level.total(), 1e-12);
    }

    @Test
    void whatOutlastsTheSpansWidensThem() throws IOException {
        TimeStatistic flat = statistics.state("flat");
        SpanSums ofCurve = SpanSums.of(level, 1);
        SpanSums ofFlat = SpanSums.of(flat, 1);
        level.follow(2 * SpanSums.SPANS, time -> 1);
        flat.set(1);
        clock.runUntil(2 * SpanSums.SPANS);
        flat.set(0);
        double[] twos = new double[2 * SpanSums.SPANS];
        Arrays.fill(twos, 2);
        assertSpans(ofCurve, twos);
        assertSpans(ofFlat, twos);
    }

    @Test
    void theWarmUpIsJudgedOnTheSpansThatAllReplicationsReached() {
        SpanSums sums = SpanSums.of(level, 1);
        level.follow(2000, time -> time < 100 ? 9 : 1);
        assertEquals(100, sums.warmup(2000));
        assertEquals(0, sums.warmup(100));
    }

    @Test
    void spansOfDifferentWidthsMergeIntoTheWider() throws IOException {
        PointStatistic other = statistics.tally("other");
        SpanSums narrow = SpanSums.of(tally, 1);
        SpanSums wide = SpanSums.of(other, 4);
        for (int time = 0; time < 6; time++) {
            clock.runUntil(time);
            tally.add(time);
            other.add(10);
        }
        SpanSums copy = read(bytesOf(narrow));
        copy.merge(wide);
        wide.merge(narrow);
        assertSpans(copy, 6 + 40, 8, 9 + 20, 4);
        assertSpans(wide, 6 + 40, 8, 9 + 20, 4);
    }

    @Test
    void spansWithoutAWidthAreNotRead() throws IOException {
        byte[] bytes = bytesOf(SpanSums.of(tally, 0));
        assertThrows(IOException.class, () -> read(bytes));
    }

    /** Each of four values lasts a quarter of the run, so sleep that is not made up for would favour the first. */
    @Test
    void binsSleepThroughMostOfALongRunAndYetWeighItsEndLikeItsBeginning() {
        Bins ofLevel = SampledBins.of(level);
        Bins ofTally = SampledBins.of(tally);
        int changes = 2_000_000;
        int seen = 0;
        for (int i = 0; i < changes; i++) {
            clock.runUntil(i / 4.0);
            seen += i / 4.0 >= tally.wakeAt ? 1 : 0;
            int quarter = i / (changes / 4);
            level.set(quarter);
            tally.add(quarter);
        }
        double[] quarters = {0.25, 0.25, 0.25, 0.25};
        assertArrayEquals(quarters, ofLevel.histogram().shares().toArray(), 0.015);
        assertArrayEquals(quarters, ofTally.histogram().shares().toArray(), 0.015);
        // The first 20,000, then 25,000 while the sleeps lengthen over 640,000, then one in 50.
        assertEquals(20_000 + 25_000 + 1_340_000 / 50.0, seen, 2000);
    }

    @Test
    void binsHoldTheTimeThatCurvesSpendAtEachLevel() {
        Bins bins = SampledBins.of(level);
        level.follow(4, time -> time < 1 ? 0 : 1);
        clock.runUntil(4);
        level.follow(8, time -> 2);
        assertArrayEquals(
                new double[] {0.125, 0.375, 0.5}, bins.histogram().shares().toArray(), 1e-3);
    }

    @Test
    void aTrajectoryThatRunsOutOfPointsKeepsEveryOther() {
        Trajectory trajectory = Trajectory.of(level, 0.5, 5);
        for (int quarter = 0; quarter <= 16; quarter++) {
            clock.runUntil(quarter / 4.0);
            level.set(quarter);
        }
        trajectory.end(level.get(), 4);
        assertEquals(1, trajectory.step());
        assertEquals(Numbers.of(0, 4, 8, 12, 16), trajectory.levels());
    }

    @Test
    void aTrajectoryHasNoPointPastTheEnd() {
        Trajectory trajectory = Trajectory.of(level, 2, 5);
        clock.runUntil(3);
        level.set(1);
        trajectory.end(1, 3);
        assertEquals(Numbers.of(0, 0), trajectory.levels());
    }

    @Test
    void aCurveThatIsNotFiniteOnTheWayOrAtItsEndIsRefused() {
        assertThrows(ArithmeticException.class, () -> level.follow(1, time -> time < 1 ? Double.NaN : 0));
        assertThrows(ArithmeticException.class, () -> level.follow(1, time -> time < 1 ? 0 : Double.NaN));
    }

    /** The total and the weight of each of the first spans; the others are empty. */
    private static void assertSpans(SpanSums sums, double... expected) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(bytesOf(sums));
        double[] actual = IntStream.range(0, 2 * SpanSums.SPANS)
                .mapToDouble(i -> bytes.getDouble(SPANS_BEGIN_AT + i * Double.BYTES))
                .toArray();
        assertArrayEquals(Arrays.copyOf(expected, actual.length), actual, 1e-12);
    }

    private static byte[] bytesOf(SpanSums sums) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        sums.write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static SpanSums read(byte[] bytes) throws IOException {
        return SpanSums.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    }
}
