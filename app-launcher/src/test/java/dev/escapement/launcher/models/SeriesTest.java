package dev.escapement.launcher.models;

import static dev.escapement.launcher.Cli.sim;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.launcher.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file series.csv, for each kind of level: one that jumps at events, one that steps, and one that flows. */
class SeriesTest {
    @TempDir
    Path folder;

    private record Point(double time, double mean, String low, String high) {}

    private List<Point> series(String statistic, String scenario) throws IOException {
        Path file = Cli.write(folder, "scenario.yaml", scenario);
        Cli withFiles = sim("run", file, "--format", "json", "--out", folder.resolve("out"));
        assertEquals(0, withFiles.status(), withFiles.err());
        assertEquals(sim("run", file, "--format", "json").out(), withFiles.out(), "--out changes no digit");
        List<String> lines = Files.readAllLines(folder.resolve("out/series.csv"));
        assertTrue(lines.get(0).endsWith("alternative,statistic,time,mean,low,high"), lines.get(0));
        return lines.stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(statistic))
                .map(cells -> new Point(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]), cells[4], cells[5]))
                .toList();
    }

    private static List<Double> means(List<Point> points) {
        return points.stream().map(Point::mean).toList();
    }

    @Test
    void aQueuesLengthIsShownAfterTheEventsOfEachInstant() throws IOException {
        List<Point> points = series("queue_length", """
                model: queue
                parameters: {arrivals: {at: [1, 1, 1.5]}, service: 2}
                run: {series_step: 1}
                """);
        assertEquals(List.of(0.0, 1.0, 2.0, 1.0, 1.0, 0.0, 0.0, 0.0), means(points));
        assertEquals("", points.get(0).low(), "one replication has no band");
    }

    @Test
    void aStockLevelIsShownThroughTheWarmUp() throws IOException {
        assertEquals(List.of(6.0, 4.0, 2.0, 0.0, 4.0, 2.0), means(series("level", """
                model: inventory
                parameters: {demands: {every: 1, first: 0.5}, demand_size: 2, lead_time: 1, reorder_point: 1, order_up_to: 6}
                run: {until: 5, warmup: 2, series_step: 1}
                """)));
    }

    @Test
    void aDiscreteSystemEndsWithTheStepThatLandsOnUntil() throws IOException {
        assertEquals(List.of(1.0, 1.0, 2.0, 2.0, 4.0), means(series("x", """
                model: state_space
                parameters: {time: discrete, states: [x], A: [[2]], initial: [1]}
                run: {until: 2, series_step: 0.5}
                """)));
    }

    @Test
    void aFlowIsShownAsAMeanAndABandAt500Steps() throws IOException {
        List<Point> points = series("x", """
                model: equations
                parameters:
                  time: continuous
                  uncertain: {start: {type: uniform, min: 0, max: 2}}
                  states: {x: {initial: start, rate: -x}}
                run: {until: 5, replications: 50}
                measures: {middle: x.median, high: P(x > 0.5)}
                """);
        assertEquals(501, points.size());
        double start = points.get(0).mean();
        double halfWidth = Double.parseDouble(points.get(0).high()) - start;
        assertEquals(2.01 * Math.sqrt(1 / 3.0 / 50), halfWidth, 0.04);
        for (Point point : points) {
            assertEquals(start * Math.exp(-point.time()), point.mean(), 1e-8);
            assertEquals((start - halfWidth) * Math.exp(-point.time()), Double.parseDouble(point.low()), 1e-8);
        }
    }

    @Test
    void aRunOfUnknownLengthGetsAFewHundredEvenSteps() throws IOException {
        List<Point> points = series("in_system", """
                model: queue
                parameters: {arrivals: {rate: 1}, service: 0.5}
                run: {stop_after: {delay: 2000}, replications: 4}
                """);
        assertTrue(points.size() >= 350 && points.size() <= 700, points.size() + " points");
        assertEquals(100 * points.get(1).time(), points.get(100).time());
    }

    @Test
    void aStepThatWouldGiveTooManyPointsIsRefused() {
        sim("run", Cli.ROOT.resolve("examples/inventory.yaml"), "--set", "run.series_step=1e-6")
                .assertFails(2, "series_step", "100,000");
    }
}
