package dev.escapement.benchmarks.entrant;

import dev.escapement.api.DoubleQueue;
import dev.escapement.api.Event;
import dev.escapement.api.Sim;
import dev.escapement.api.State;
import dev.escapement.api.Tally;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Variate;
import dev.escapement.engine.Experiment;
import dev.escapement.random.Distributions;

/** M/M/1 at load 0.9 as a plugin's author would write it, with the statistics that its peers keep. */
public final class QueuePlugin {
    record Parameters(Distribution interarrival, Distribution service) {}

    private final Sim sim;
    private final Variate gap;
    private final Variate service;
    private final Tally delay;
    private final Tally sojourn;
    private final State queueLength;
    private final State inSystem;
    private final State busy;
    private final Event arrival;
    private final Event departure;
    private final DoubleQueue arrivedAt = new DoubleQueue();

    private QueuePlugin(Parameters parameters, Sim sim) {
        this.sim = sim;
        gap = sim.variate("interarrival", parameters.interarrival());
        service = sim.variate("service", parameters.service());
        delay = sim.tally("delay");
        sojourn = sim.tally("sojourn");
        queueLength = sim.state("queue_length");
        inSystem = sim.state("in_system");
        busy = sim.state("busy");
        arrival = sim.event("arrival", this::arrive);
        departure = sim.event("departure", this::depart);
        arrival.after(gap.next());
    }

    public static double meanDelay(long customers) {
        Parameters parameters = new Parameters(Distributions.exponential(1), Distributions.exponential(0.9));
        return Experiment.of(new Unlisted<Parameters>(QueuePlugin::new), parameters)
                .until((double) customers)
                .replications(1)
                .run()
                .estimate("delay")
                .value();
    }

    private void arrive() {
        arrival.after(gap.next());
        arrivedAt.add(sim.now());
        inSystem.add(1);
        if (busy.get() == 0) {
            busy.set(1);
            serve();
        } else {
            queueLength.add(1);
        }
    }

    private void depart() {
        sojourn.add(sim.now() - arrivedAt.remove());
        inSystem.add(-1);
        if (arrivedAt.isEmpty()) {
            busy.set(0);
        } else {
            queueLength.add(-1);
            serve();
        }
    }

    private void serve() {
        delay.add(sim.now() - arrivedAt.peek());
        departure.after(service.next());
    }
}
