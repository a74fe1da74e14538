package dev.escapement.benchmarks.entrant;

import dev.escapement.api.DoubleQueue;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;

/** The models as loops that can do nothing else, on the JDK's own xoshiro256++. Each checks its spare sums, so that none is optimised away. */
public final class Loops {
    private Loops() {}

    /** M/M/1 at load 0.9, with two variables for an event list. */
    public static double meanDelay(long customers) {
        RandomGenerator random = generator();
        DoubleQueue arrivedAt = new DoubleQueue();
        double arrival = exponential(random, 1);
        double departure = Double.POSITIVE_INFINITY;
        double now = 0;
        double delays = 0;
        double sojourns = 0;
        double inLine = 0;
        double inSystem = 0;
        double busy = 0;
        long started = 0;
        while (now < (double) customers) {
            boolean arrives = arrival < departure;
            double elapsed = (arrives ? arrival : departure) - now;
            int present = arrivedAt.size();
            now = arrives ? arrival : departure;
            inSystem += present * elapsed;
            inLine += Math.max(present - 1, 0) * elapsed;
            busy += Math.min(present, 1) * elapsed;
            if (arrives) {
                arrivedAt.add(now);
                arrival = now + exponential(random, 1);
            } else {
                sojourns += now - arrivedAt.remove();
                departure = Double.POSITIVE_INFINITY;
            }
            if (arrives ? present == 0 : present > 1) {
                started++;
                delays += now - arrivedAt.peek();
                departure = now + exponential(random, 0.9);
            }
        }
        return checked(delays / (double) started, sojourns + inLine + inSystem + busy);
    }

    public static double misfits(long trials) {
        RandomGenerator random = generator();
        double total = 0;
        double squares = 0;
        long misfits = 0;
        for (long trial = 0; trial < trials; trial++) {
            double parts = (1.95 + 0.1 * random.nextDouble())
                    + (1.95 + 0.1 * random.nextDouble())
                    + (29.5 + random.nextDouble());
            double clearance = 34 + random.nextDouble() - parts;
            total += clearance;
            squares += clearance * clearance;
            misfits += clearance < 0 ? 1 : 0;
        }
        return checked((double) misfits / (double) trials, total + squares);
    }

    public static double meanProfit(long trials) {
        RandomGenerator random = generator();
        double total = 0;
        double squares = 0;
        for (long trial = 0; trial < trials; trial++) {
            double demand = 200 + 30 * random.nextGaussian();
            double profit = 40_000 * Math.min(demand, 200) + 15_000 * Math.max(200 - demand, 0) - 25_000 * 200;
            total += profit;
            squares += profit * profit;
        }
        return checked(total / (double) trials, squares);
    }

    private static RandomGenerator generator() {
        return RandomGeneratorFactory.of("Xoshiro256PlusPlus").create(1);
    }

    private static double exponential(RandomGenerator random, double mean) {
        return -mean * Math.log(1 - random.nextDouble());
    }

    private static double checked(double answer, double spareSums) {
        return spareSums > 0 ? answer : Double.NaN;
    }
}
