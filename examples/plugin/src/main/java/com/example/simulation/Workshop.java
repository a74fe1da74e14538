package com.example.simulation;

import dev.escapement.api.Counter;
import dev.escapement.api.Event;
import dev.escapement.api.EventOf;
import dev.escapement.api.Numbered;
import dev.escapement.api.Sim;
import dev.escapement.api.State;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Variate;
import dev.escapement.api.parameter.Default;
import dev.escapement.api.parameter.Description;
import dev.escapement.api.parameter.Example;
import dev.escapement.api.parameter.Range;
import java.util.ArrayDeque;
import java.util.Deque;

/** Machines work on one job after another. A failure suspends the job in hand, and the end of the repair resumes it. */
final class Workshop {
    @Example("run: {until: 1000}")
    record Parameters(
            @Description("How many machines there are.") @Range(min = 1, max = 100) @Default("5")
            int machines,

            @Description("How many can be repaired at once.") @Range(min = 1) @Default("1")
            int mechanics,

            @Description("The work in one job.") @Range(min = 0)
            Distribution job,

            @Description("The time from a repair to the next failure.") @Range(min = 0)
            Distribution uptime,

            @Description("The time that a repair takes.") @Range(min = 0)
            Distribution repair) {}

    private static final class Machine implements Numbered {
        final long number;
        long jobTicket = Event.NO_TICKET;

        Machine(long number) {
            this.number = number;
        }

        @Override
        public long number() {
            return number;
        }
    }

    private final Sim sim;
    private final int mechanics;
    private final Variate job, uptime, repair;
    private final EventOf<Machine> jobDone, failure, repaired;
    private final Counter jobs;
    private final State down;
    private final Deque<Machine> waiting = new ArrayDeque<>();

    Workshop(Parameters parameters, Tariff tariff, Sim sim) {
        this.sim = sim;
        mechanics = parameters.mechanics();
        job = sim.variate("job", parameters.job());
        uptime = sim.variate("uptime", parameters.uptime());
        repair = sim.variate("repair", parameters.repair());
        // A job that ends at the very instant of a failure is finished.
        jobDone = sim.event("job_done", this::finishJob).priority(-1);
        failure = sim.event("failure", this::fail);
        repaired = sim.event("repaired", this::finishRepair);
        jobs = sim.counter("jobs");
        down = sim.state("down");
        sim.value("cost", () -> tariff.cost(mechanics, down.mean()));
        for (int i = 0; i < parameters.machines(); i++) {
            Machine machine = new Machine(sim.newEntity());
            machine.jobTicket = jobDone.after(job.next(), machine);
            failure.after(uptime.next(), machine);
        }
    }

    private void finishJob(Machine machine) {
        jobs.increment();
        machine.jobTicket = jobDone.after(job.next(), machine);
    }

    private void fail(Machine machine) {
        sim.suspend(machine.jobTicket);
        down.add(1);
        if (down.get() <= mechanics) {
            repaired.after(repair.next(), machine);
        } else {
            waiting.add(machine);
        }
    }

    private void finishRepair(Machine machine) {
        sim.resume(machine.jobTicket);
        down.add(-1);
        failure.after(uptime.next(), machine);
        if (!waiting.isEmpty()) {
            repaired.after(repair.next(), waiting.remove());
        }
    }
}
