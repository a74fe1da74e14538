package dev.escapement.queue.internal.theory;

/** Erlang's formulas (1917) for servers that are offered a load, in erlangs: the arrival rate times the mean service. */
final class ErlangFormulas {
    /** The recurrence takes about as many steps as the load. */
    static final double HEAVIEST_LOAD = 1e7;

    private ErlangFormulas() {}

    /** The share of arrivals that find every server busy, when nobody may wait. */
    static double b(double servers, double load) {
        // By recurrence: the textbook's factorials overflow at 171 servers.
        double blocked = 1;
        for (double n = 1; n <= servers && blocked >= Double.MIN_NORMAL; n++) {
            blocked = load * blocked / (n + load * blocked);
        }
        return blocked < Double.MIN_NORMAL ? 0 : blocked;
    }

    /** The share of arrivals that have to wait, when all may and the load is below the number of servers. */
    static double c(double servers, double load) {
        double blocked = b(servers, load);
        return servers * blocked / (servers - load * (1 - blocked));
    }
}
