package dev.escapement.engine;

import dev.escapement.api.Counter;
import dev.escapement.api.DoubleQueue;
import dev.escapement.api.Event;
import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.api.State;
import dev.escapement.api.Tally;
import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Variate;
import dev.escapement.random.Distributions;
import java.util.stream.IntStream;

/** The textbook's single-server queue, as a model to test the engine with. */
public final class SingleServer implements EventModel<SingleServer.Parameters> {
    public record Parameters(Arrivals arrivals, Distribution service, int initialCustomers) {}

    public static Parameters markovian(double rate, double meanService) {
        return new Parameters(Arrivals.poisson(rate), Distributions.exponential(meanService), 0);
    }

    /** Law and Kelton's six customers. */
    public static Parameters byHand() {
        return new Parameters(
                Arrivals.every(Distributions.trace(Numbers.of(0.4, 1.2, 0.5, 1.7, 0.2, 1.6, 0.2, 1.4, 1.9), false)),
                Distributions.trace(Numbers.of(2.0, 0.7, 0.2, 1.1, 3.7, 0.6), false),
                0);
    }

    public static Experiment<Parameters> experiment(Parameters parameters) {
        return Experiment.of(new SingleServer(), parameters);
    }

    @Override
    public String name() {
        return "single_server";
    }

    @Override
    public boolean endsByItself(Parameters parameters) {
        return true;
    }

    @Override
    public void build(Parameters parameters, Sim sim) {
        Desk desk = new Desk(parameters, sim);
        sim.arrivals(
                "arrivals",
                parameters.arrivals(),
                sim.event("arrival", desk::arrive).priority(1));
        sim.onBegin(() -> IntStream.range(0, parameters.initialCustomers()).forEach(customer -> desk.arrive()));
    }

    private static final class Desk {
        private final Sim sim;
        private final Variate service;
        private final Tally delay;
        private final State queueLength;
        private final State busy;
        private final Counter served;
        private final Event departure;
        private final DoubleQueue arrivedAt = new DoubleQueue();

        Desk(Parameters parameters, Sim sim) {
            this.sim = sim;
            service = sim.variate("service", parameters.service());
            delay = sim.tally("delay");
            queueLength = sim.state("queue_length");
            busy = sim.state("busy");
            served = sim.counter("served");
            departure = sim.event("departure", this::depart);
            sim.value("throughput", () -> (double) served.count() / sim.observedTime());
        }

        void arrive() {
            if (busy.get() == 0) {
                serve(sim.now());
            } else {
                arrivedAt.add(sim.now());
                queueLength.add(1);
            }
        }

        private void depart() {
            served.increment();
            if (arrivedAt.isEmpty()) {
                busy.set(0);
            } else {
                queueLength.add(-1);
                serve(arrivedAt.remove());
            }
        }

        private void serve(double arrived) {
            delay.add(sim.now() - arrived);
            busy.set(1);
            departure.after(service.next());
        }
    }
}
