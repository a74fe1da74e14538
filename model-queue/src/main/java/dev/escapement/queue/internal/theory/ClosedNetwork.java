package dev.escapement.queue.internal.theory;

import dev.escapement.api.input.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * The long-run means of a closed network of product form (Gordon and Newell, 1967).
 *
 * @param throughput of a station that is visited once a cycle
 * @param present the mean number at each station
 * @param source the method that gave them
 */
public record ClosedNetwork(double throughput, Numbers present, String source) {
    /** About a second's work. */
    private static final double MOST_STEPS = 2e7;

    /**
     * A station, as the customers' cycle sees it.
     *
     * @param demand its visits in a cycle times its mean service, above 0
     */
    public record Stop(double demand, double servers) {}

    /** Solves a network, unless that takes too long. */
    public static Optional<ClosedNetwork> solve(List<Stop> stops, int customers) {
        List<Stop> queues =
                stops.stream().filter(stop -> stop.servers() < customers).toList();
        double servers = queues.stream().mapToDouble(Stop::servers).reduce(0, Double::sum);
        if (servers == queues.size()) {
            return (double) customers * stops.size() > 10 * MOST_STEPS
                    ? Optional.empty()
                    : Optional.of(byMeanValues(stops, customers));
        }
        int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(queues.size());
        return (servers + queues.size()) * halvings * customers > MOST_STEPS
                ? Optional.empty()
                : Optional.of(new Convolution(stops, customers).solve());
    }

    /** Reiser and Lavenberg (1980): one who arrives sees the network as it would be with one customer fewer. */
    private static ClosedNetwork byMeanValues(List<Stop> stops, int customers) {
        double[] present = new double[stops.size()];
        double throughput = 0;
        for (int n = 1; n <= customers; n++) {
            double cycle = 0;
            for (int i = 0; i < present.length; i++) {
                present[i] = stops.get(i).demand() * (stops.get(i).servers() == 1 ? 1 + present[i] : 1);
                cycle += present[i];
            }
            throughput = n / cycle;
            for (int i = 0; i < present.length; i++) {
                present[i] *= throughput;
            }
        }
        return new ClosedNetwork(throughput, Numbers.of(present), "mean value analysis");
    }
}
