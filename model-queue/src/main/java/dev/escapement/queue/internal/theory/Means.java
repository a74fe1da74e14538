package dev.escapement.queue.internal.theory;

import dev.escapement.api.result.Analysis;
import dev.escapement.api.result.Theory;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The long-run means of some customers at a group of servers. Those that no formula gives are NaN.
 *
 * @param delay of those served
 * @param timeInLine of those let in
 * @param sojourn of those served
 */
public record Means(
        double throughput, double busy, double queueLength, double delay, double timeInLine, double sojourn) {

    /** Where nobody abandons or is displaced, Little's law gives all from the delay. */
    public static Means ofDelay(double throughput, double meanService, double delay) {
        return new Means(throughput, throughput * meanService, throughput * delay, delay, delay, delay + meanService);
    }

    /** Classes taken together. Either none of them has abandonments, or all have the same waits. */
    static Means together(List<Means> classes) {
        double throughput = sum(classes, Means::throughput);
        return new Means(
                throughput,
                sum(classes, Means::busy),
                sum(classes, Means::queueLength),
                sum(classes, each -> each.delay * (each.throughput / throughput)),
                sum(classes, each -> each.timeInLine * (each.throughput / throughput)),
                sum(classes, each -> each.sojourn * (each.throughput / throughput)));
    }

    public double inSystem() {
        return queueLength + busy;
    }

    /** Sets the figures of the flow beside their estimates. */
    public void offerFlow(Analysis analysis, String prefix, double servers, String source) {
        analysis.theory(prefix + "throughput", Theory.steadyState(throughput, source));
        analysis.theory(prefix + "busy_servers", Theory.steadyState(busy, source));
        if (Double.isFinite(servers)) {
            analysis.theory(prefix + "utilization", Theory.steadyState(busy / servers, source));
        }
    }

    /** Sets the figures of the waiting beside their estimates. */
    public void offerWaits(Analysis analysis, String prefix, Theory.Kind kind, String source) {
        analysis.theory(prefix + "delay", new Theory(delay, kind, source));
        analysis.theory(prefix + "time_in_line", new Theory(timeInLine, kind, source));
        analysis.theory(prefix + "sojourn", new Theory(sojourn, kind, source));
        analysis.theory(prefix + "queue_length", new Theory(queueLength, kind, source));
        analysis.theory(prefix + "in_system", new Theory(inSystem(), kind, source));
    }

    /** M/M/s, or M/G/∞ if the servers are infinitely many. The load must be below their number. */
    public static Means ofErlangC(double rate, double meanService, double servers) {
        double load = rate * meanService;
        if (Double.isInfinite(servers)) {
            return ofDelay(rate, meanService, 0);
        }
        double waits = load > ErlangFormulas.HEAVIEST_LOAD ? Double.NaN : ErlangFormulas.c(servers, load);
        return ofDelay(rate, meanService, waits * meanService / (servers - load));
    }

    private static double sum(List<Means> classes, ToDoubleFunction<Means> figure) {
        double sum = 0;
        for (Means each : classes) {
            sum += figure.applyAsDouble(each);
        }
        return sum;
    }
}
