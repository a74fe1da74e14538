package dev.escapement.engine.internal.resource;

import dev.escapement.api.Event;
import dev.escapement.api.EventOf;
import dev.escapement.api.Sim;
import dev.escapement.api.message.EventTraced.Activity;
import dev.escapement.api.resource.Job;
import dev.escapement.api.resource.Job.Admission;
import dev.escapement.api.resource.JobClass;
import dev.escapement.api.resource.Lines;
import dev.escapement.api.resource.Resource;
import dev.escapement.api.resource.Servers;
import dev.escapement.api.resource.Servers.Preemption;
import dev.escapement.engine.internal.resource.line.WaitingLine;
import dev.escapement.engine.internal.schedule.Now;
import dev.escapement.engine.internal.schedule.Observer;
import dev.escapement.engine.internal.schedule.Scheduler;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A resource: it takes each job from its arrival to its end, and keeps the books on the way. */
public final class Facility implements Resource {
    /** Servers change at the priorities below this one. */
    public static final int DEPARTURE_PRIORITY = -30;

    private static final int ABANDONMENT_PRIORITY = -20;

    private final Sim sim;
    private final Now now;
    private final FacilityNames names;
    private final Ledger ledger;
    private final Crew crew;
    private final LineLayout layout;
    private final Duty duty;
    private final @Nullable InService inService;
    private final @Nullable Moves moves;
    private final EventOf<Visit> departure;
    private final EventOf<Visit> abandonment;
    private final long waitingPlaces;
    private final boolean restarts;

    private BooleanSupplier roomIsAwaited = () -> false;
    private @Nullable Runnable onRoom;
    private long arrivals;
    private long waiting;
    private long displaced;

    public Facility(
            Sim sim, Scheduler scheduler, String path, Servers servers, Lines lines, @Nullable Observer observer) {
        this.sim = sim;
        now = scheduler.now();
        names = FacilityNames.of(path);
        waitingPlaces = (long) servers.room();
        restarts = servers.preemption() == Preemption.RESTART;
        ledger = new Ledger(sim, names.own(""), this, null);
        departure = sim.<Visit>event(names.own("departure"), this::finish).priority(DEPARTURE_PRIORITY);
        abandonment = sim.<Visit>event(names.own("abandonment"), this::abandon).priority(ABANDONMENT_PRIORITY);
        inService = InService.ifNeeded(servers);

        Supplier<WaitingLine<Visit>> newLine =
                WaitingLine.under(servers.discipline(), () -> sim.uniforms(names.input("discipline")));
        if (lines.lines() == Lines.Layout.PER_SERVER) {
            Roster roster = new Roster(servers);
            crew = roster;
            layout = new LinePerServer(this, roster, newLine, servers.preemption(), lines.jockeying());
        } else {
            crew = servers.breakdowns() == null ? new Crew(servers) : new Roster(servers);
            layout = new SharedLine(
                    this, crew, newLine.get(), servers.preemption() == Preemption.NONE ? null : inService);
        }
        duty = new Duty(sim, scheduler, names, servers, this, crew, inService);
        moves = observer == null ? null : new Moves(observer, names.place(), crew instanceof Roster);
    }

    @Override
    public Visit job(long entity) {
        return ledger.job(entity);
    }

    @Override
    public JobClass jobClass(String name) {
        return new Ledger(sim, names.own(name) + ".", this, ledger);
    }

    @Override
    public boolean hasRoom() {
        return waiting - displaced < waitingPlaces || layout.hasServerFree();
    }

    @Override
    public void onRoom(BooleanSupplier awaited, Runnable action) {
        roomIsAwaited = awaited;
        onRoom = action;
    }

    @Override
    public long queueLength() {
        return waiting;
    }

    @Override
    public long busyServers() {
        return (long) ledger.busyServers();
    }

    public String name() {
        return names.name();
    }

    /** How many jobs are here, waiting or not. */
    public long present() {
        return (long) ledger.present();
    }

    /** The most servers that are scheduled at once, now or later. */
    public double mostServersAhead() {
        return duty.mostAhead();
    }

    /** Those who wait, with the next to start first. It takes as long as sorting them. */
    public List<Visit> line() {
        return layout.inOrder();
    }

    Admission submit(Visit job) {
        if (job.present) {
            throw new IllegalStateException("a job is sent in once; ask the resource for a new one");
        }
        job.present = true;
        job.arrivedAt = now.time();
        job.arrival = arrivals++;
        if (layout.seat(job)) {
            job.ledger.enter();
            startWork(job);
            begin(job);
            if (waiting > 0) {
                layout.dispatch();
            }
            return Admission.STARTED;
        }
        if (waiting - displaced >= waitingPlaces && !job.reserved) {
            job.ledger.turnAway();
            dismiss(job, Activity.TURNED_AWAY);
            return Admission.TURNED_AWAY;
        }
        job.ledger.enter();
        joinLine(job);
        if (job.patience < Double.POSITIVE_INFINITY) {
            job.ticket = abandonment.after(job.patience, job);
        }
        return Admission.WAITING;
    }

    void block(Visit job) {
        if (!job.working) {
            throw new IllegalStateException("only a job in service can be blocked");
        }
        sim.cancel(job.ticket);
        stopWork(job);
        report(job, Activity.BLOCKED);
    }

    void release(Visit job) {
        if (!job.present) {
            throw new IllegalStateException("a job was released that is not at the resource");
        }
        if (job.ticket != Event.NO_TICKET) {
            sim.cancel(job.ticket);
        }
        if (job.waiting && !job.displaced) {
            giveUp(job);
        } else {
            depart(job);
        }
    }

    /** Starts a job that the layout has taken out of its line and given servers. */
    void start(Visit job) {
        boolean resumes = job.displaced;
        leaveLine(job);
        startWork(job);
        if (resumes) {
            resume(job);
        } else {
            beginAfterWaiting(job);
        }
    }

    /** Whether a job can be taken off its servers: one that ends at the instant of an interruption is finished. */
    boolean canDisplace(Visit job) {
        return job.working && (!job.timed || sim.remaining(job.ticket) > Sim.SAME_INSTANT * now.time());
    }

    /** Puts a job back in line, to make way for a more important one. */
    void preempt(Visit job) {
        displace(job, restarts);
    }

    /** Puts a job back in line, because its server has gone. */
    void interrupt(Visit job) {
        displace(job, false);
    }

    /** Starts whoever can start, now that the servers have changed. */
    void settle() {
        layout.dispatch();
        announceRoom();
    }

    /** Whether anybody waits for a server, in line or elsewhere. */
    boolean isWanted() {
        return waiting > 0 || roomIsAwaited.getAsBoolean();
    }

    /** The servers that the next in line needs; 0 if nobody waits. */
    long unitsWanted() {
        return waiting > 0 ? layout.unitsWanted() : roomIsAwaited.getAsBoolean() ? 1 : 0;
    }

    /** A number that changes whenever a job comes or goes. */
    long turnover() {
        return 2 * arrivals - present();
    }

    double meanOnDuty() {
        return duty.meanOnDuty();
    }

    void report(Visit job, Activity activity) {
        if (moves != null) {
            moves.report(job, activity);
        }
    }

    private void begin(Visit job) {
        job.ticket = job.timed ? departure.after(job.length, job) : Event.NO_TICKET;
        job.ledger.startAfter(now.time() - job.arrivedAt);
    }

    private void beginAfterWaiting(Visit job) {
        if (job.ticket != Event.NO_TICKET) {
            sim.cancel(job.ticket);
        }
        begin(job);
        if (job.owner != null) {
            job.owner.started(job);
        }
    }

    private void resume(Visit job) {
        if (job.timed && !sim.resume(job.ticket)) {
            job.ticket = departure.after(job.length, job);
        }
        if (job.owner != null) {
            job.owner.resumed(job);
        }
    }

    private void displace(Visit job, boolean losesWork) {
        if (losesWork) {
            sim.cancel(job.ticket);
        } else {
            sim.suspend(job.ticket);
        }
        stopWork(job);
        crew.giveBack(job);
        job.displaced = true;
        displaced++;
        joinLine(job);
        if (job.owner != null) {
            job.owner.displaced(job, losesWork);
        }
    }

    private void finish(Visit job) {
        sim.concerns(job.entity);
        job.ticket = Event.NO_TICKET;
        if (job.owner == null) {
            depart(job);
        } else {
            job.owner.finished(job);
        }
    }

    private void depart(Visit job) {
        if (job.waiting) {
            layout.remove(job);
            leaveLine(job);
        } else {
            if (job.working) {
                stopWork(job);
            }
            crew.giveBack(job);
        }
        int server = job.server;
        job.ledger.departAfter(now.time() - job.arrivedAt);
        dismiss(job, Activity.LEFT);
        layout.afterDeparture(server);
        announceRoom();
    }

    private void abandon(Visit job) {
        sim.concerns(job.entity);
        Job.Owner owner = job.owner;
        giveUp(job);
        if (owner != null) {
            owner.abandoned();
        }
    }

    private void giveUp(Visit job) {
        layout.remove(job);
        leaveLine(job);
        job.ledger.abandonAfter(now.time() - job.arrivedAt);
        dismiss(job, Activity.ABANDONED);
        // A large request may have held up the small ones behind it.
        settle();
    }

    private void joinLine(Visit job) {
        job.waiting = true;
        waiting++;
        layout.add(job);
        job.ledger.changeLine(1);
        report(job, Activity.WAITING);
    }

    private void leaveLine(Visit job) {
        if (job.displaced) {
            job.displaced = false;
            displaced--;
        }
        job.waiting = false;
        waiting--;
        job.ledger.changeLine(-1);
    }

    private void startWork(Visit job) {
        job.working = true;
        if (inService != null) {
            inService.add(job);
        }
        job.ledger.changeBusy((double) job.units);
        report(job, Activity.IN_SERVICE);
    }

    private void stopWork(Visit job) {
        job.working = false;
        if (inService != null) {
            inService.remove(job);
        }
        job.ledger.changeBusy((double) -job.units);
    }

    private void dismiss(Visit job, Activity how) {
        report(job, how);
        job.ledger.recycle(job);
    }

    private void announceRoom() {
        if (onRoom != null) {
            onRoom.run();
        }
    }
}
