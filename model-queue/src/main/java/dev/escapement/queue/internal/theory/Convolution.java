package dev.escapement.queue.internal.theory;

import dev.escapement.api.input.Numbers;
import dev.escapement.queue.internal.theory.ClosedNetwork.Stop;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Buzen's algorithm (1973), for closed networks with stations of several servers. There, mean value analysis subtracts
 * nearly equal probabilities and soon has no digit right. This only adds, and keeps its constants as logarithms.
 */
final class Convolution {
    private static final double LOG_OF_ZERO = Double.NEGATIVE_INFINITY;

    private final List<Stop> stops;
    private final int customers;
    private final double[] present;
    private final int[] queues;
    private double throughput;

    Convolution(List<Stop> stops, int customers) {
        this.stops = stops;
        this.customers = customers;
        present = new double[stops.size()];
        queues = IntStream.range(0, stops.size())
                .filter(i -> stops.get(i).servers() < customers)
                .toArray();
    }

    ClosedNetwork solve() {
        // The stations where nobody ever waits act as one.
        double withoutWaiting = stops.stream()
                .filter(stop -> stop.servers() >= customers)
                .mapToDouble(Stop::demand)
                .reduce(0, Double::sum);
        leaveEachOut(0, queues.length, weights(new Stop(withoutWaiting, customers)));
        for (int i = 0; i < present.length; i++) {
            if (stops.get(i).servers() >= customers) {
                present[i] = throughput * stops.get(i).demand();
            }
        }
        return new ClosedNetwork(throughput, Numbers.of(present), "Buzen's convolution");
    }

    /** Measures a range of the queues, given the constants of all other stations. */
    private void leaveEachOut(int from, int to, double[] others) {
        if (to - from == 1) {
            measure(queues[from], others);
            return;
        }
        int middle = (from + to) / 2;
        leaveEachOut(from, middle, including(middle, to, others));
        leaveEachOut(middle, to, including(from, middle, others));
    }

    private void measure(int station, double[] others) {
        Stop stop = stops.get(station);
        double[] weights = weights(stop);
        double all = LOG_OF_ZERO;
        for (int here = 0; here <= customers; here++) {
            all = add(all, weights[here] + others[customers - here]);
        }
        double busy = 0;
        for (int here = 1; here <= customers; here++) {
            double probability = StrictMath.exp(weights[here] + others[customers - here] - all);
            present[station] += here * probability;
            busy += Math.min(here, stop.servers()) * probability;
        }
        throughput = busy / stop.demand();
    }

    private double[] including(int from, int to, double[] constants) {
        double[] result = constants;
        for (int i = from; i < to; i++) {
            result = including(stops.get(queues[i]), result);
        }
        return result;
    }

    private double[] including(Stop stop, double[] constants) {
        int servers = (int) stop.servers();
        double[] weights = weights(stop);
        double ratio = StrictMath.log(stop.demand() / servers);
        double[] result = new double[customers + 1];
        // With every server busy the weights are geometric, so their part of the sum follows from the one before.
        double allBusy = LOG_OF_ZERO;
        for (int n = 0; n <= customers; n++) {
            allBusy = n < servers ? allBusy : add(allBusy + ratio, weights[servers] + constants[n - servers]);
            result[n] = allBusy;
            for (int here = 0; here < servers && here <= n; here++) {
                result[n] = add(result[n], weights[here] + constants[n - here]);
            }
        }
        return result;
    }

    /** A station's factor in the product form, for each number present. */
    private double[] weights(Stop stop) {
        double[] weights = new double[customers + 1];
        for (int here = 1; here <= customers; here++) {
            weights[here] = weights[here - 1] + StrictMath.log(stop.demand() / Math.min(here, stop.servers()));
        }
        return weights;
    }

    private static double add(double logarithm, double other) {
        double larger = Math.max(logarithm, other);
        return larger == LOG_OF_ZERO
                ? larger
                : larger + StrictMath.log1p(StrictMath.exp(Math.min(logarithm, other) - larger));
    }
}
