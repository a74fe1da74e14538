package dev.escapement.launcher.internal.trace;

import dev.escapement.api.EventModel;
import dev.escapement.api.EventOf;
import dev.escapement.api.Model;
import dev.escapement.api.ModelPlugin;
import dev.escapement.api.Numbered;
import dev.escapement.api.Sim;
import dev.escapement.api.State;
import dev.escapement.api.Tally;
import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Variate;
import dev.escapement.api.parameter.Default;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A single server with an alarm that it handles in every way there is, and a customer at whom it throws. */
public final class Desk implements EventModel<Desk.Parameters> {
    public record Parameters(
            Arrivals arrivals,
            Distribution service,
            @Default("0") long poisoned,
            @Default("false") boolean alarm) {}

    public static final class Plugin implements ModelPlugin {
        @Override
        public List<Class<? extends Model<?>>> models() {
            return List.of(Desk.class);
        }
    }

    private record Customer(long number, double arrived) implements Numbered {}

    @Override
    public String name() {
        return "desk";
    }

    @Override
    public boolean endsByItself(Parameters parameters) {
        return true;
    }

    @Override
    public void build(Parameters parameters, Sim sim) {
        new Line(parameters, sim).open();
    }

    private static final class Line {
        private final Parameters parameters;
        private final Sim sim;
        private final Deque<Customer> waiting = new ArrayDeque<>();
        private final Variate service;
        private final Tally delay;
        private final State busy;
        private final EventOf<Customer> departure;

        Line(Parameters parameters, Sim sim) {
            this.parameters = parameters;
            this.sim = sim;
            service = sim.variate("service", parameters.service());
            delay = sim.tally("delay");
            sim.state("queue_length", waiting::size);
            busy = sim.state("busy");
            departure = sim.event("departure", this::depart);
        }

        void open() {
            sim.arrivals(
                    "arrivals",
                    parameters.arrivals(),
                    sim.event("arrival", this::arrive).priority(1));
            if (parameters.alarm()) {
                long ticket = sim.event("alarm", () -> {}).after(50);
                sim.postpone(ticket, 10);
                sim.suspend(ticket);
                sim.resume(ticket);
                sim.cancel(ticket);
            }
        }

        private void arrive() {
            Customer customer = new Customer(sim.newEntity(), sim.now());
            if (customer.number() == parameters.poisoned()) {
                sim.note(() -> "this one looks odd");
                throw new IllegalStateException("no such customer");
            }
            if (busy.get() == 0) {
                serve(customer);
            } else {
                waiting.add(customer);
            }
        }

        private void depart(Customer customer) {
            busy.set(0);
            if (!waiting.isEmpty()) {
                serve(waiting.remove());
            }
        }

        private void serve(Customer customer) {
            sim.concerns(customer.number());
            delay.add(sim.now() - customer.arrived());
            busy.set(1);
            departure.after(service.next(), customer);
        }
    }
}
