package dev.escapement.queue.internal.theory;

import java.util.Optional;

/**
 * The M/M/s queue with limited room, impatient customers (Erlang A; Palm, 1946) or both.
 *
 * @param admitted the share of arrivals that find a place
 * @param served the share of arrivals that are served
 * @param delay the mean wait of those served, if they are served in order of arrival
 */
record BirthDeath(double admitted, double served, double queueLength, double delay) {
    private static final int MOST_STATES = 10_000_000;
    private static final double NEGLIGIBLE = 1e-18;
    private static final double RESCALE_AT = 1e100;

    /**
     * Sums the chain, unless that takes too many states.
     *
     * @param impatience the rate at which each who waits abandons; 0 for none
     */
    static Optional<BirthDeath> solve(double rate, double meanService, double servers, double room, double impatience) {
        double capacity = servers / meanService;
        // Weights are relative to the states with nobody waiting, of which Erlang's B is the share with no server free.
        double weight = ErlangFormulas.b(servers, rate * meanService);
        double admitted = 1 - weight;
        double served = admitted;
        double waiting = 0;
        double waited = 0;
        double stages = 0;
        for (int ahead = 0; ahead < MOST_STATES; ahead++) {
            double advance = capacity + (ahead + 1) * impatience;
            waiting += ahead * weight;
            if (ahead >= room
                    || (rate < advance && ahead * weight <= NEGLIGIBLE * waiting && weight <= NEGLIGIBLE * admitted)) {
                double all = admitted + weight;
                return Optional.of(new BirthDeath(admitted / all, served / all, waiting / all, waited / served));
            }
            // One who finds that many ahead must outlast a stage for each, and one for a server to come free.
            stages += 1 / advance;
            admitted += weight;
            served += weight * capacity / advance;
            waited += weight * capacity / advance * stages;
            weight *= rate / advance;
            if (weight > RESCALE_AT) {
                admitted /= weight;
                served /= weight;
                waiting /= weight;
                waited /= weight;
                weight = 1;
            }
        }
        return Optional.empty();
    }
}
