package dev.escapement.engine.internal.schedule;

import dev.escapement.api.Flow;
import dev.escapement.api.result.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Moves the clock and runs the events, up to a limit or until no work is left. */
public final class EventLoop {
    private static final int STEPS_BETWEEN_CHECKS = 1024;
    private static final int CHECKS_BETWEEN_LOOKS_AT_HEAP = 16;
    private static final long MOST_AT_ONE_INSTANT = 10_000_000;
    private static final int NO_EVENT = -1;

    private final Scheduler scheduler;
    private final EventList list;
    private final Now now;
    private final List<BooleanSupplier> reasonsToLive = new ArrayList<>();
    private @Nullable Flow flow;
    private @Nullable List<Runnable> followers;
    private Runnable check = () -> {};
    private double lastsUntil;
    private boolean stopped;
    private boolean gathersTies;
    private int presentKind = NO_EVENT;
    private long events;

    private int stepsToCheck = STEPS_BETWEEN_CHECKS;
    private long checks;
    private double checkedAt = Double.NaN;
    private long stepsLeftAtInstant;
    private long knownInAdvance;

    public EventLoop(Scheduler scheduler) {
        this.scheduler = scheduler;
        list = scheduler.list;
        now = scheduler.now;
    }

    public boolean hasFlow() {
        return flow != null;
    }

    public void setFlow(Flow newFlow) {
        if (flow != null) {
            throw new IllegalStateException("a model has one flow at most");
        }
        flow = newFlow;
    }

    public void keepAliveWhile(BooleanSupplier condition) {
        reasonsToLive.add(condition);
    }

    /** Keeps a run without its own end going until that time at least. */
    public void lastUntil(double time) {
        lastsUntil = Math.max(lastsUntil, time);
    }

    /** Allows that many more events at one instant: those of a list of times, which are not on the event list yet. */
    public void expect(long moreEvents) {
        knownInAdvance += moreEvents;
    }

    /** Makes times that differ only by rounding one instant, at which priorities decide. It costs a little at each event. */
    public void gatherTies() {
        gathersTies = true;
    }

    /** Runs a check every thousand events or so. */
    public void checkOften(Runnable newCheck) {
        check = newCheck;
    }

    /** Makes an action the last part of every event. */
    public void afterEachEvent(Runnable action) {
        followers = followers == null ? new ArrayList<>() : followers;
        followers.add(action);
    }

    /** Runs those actions. */
    public void finishEvent() {
        for (int i = 0; followers != null && i < followers.size(); i++) {
            followers.get(i).run();
        }
    }

    /** Ends the run after the present event. */
    public void stop() {
        stopped = true;
    }

    public long events() {
        return events;
    }

    /** The name of the event that is being handled, if one is. */
    public Optional<String> presentEvent() {
        return presentKind == NO_EVENT
                ? Optional.empty()
                : Optional.of(scheduler.type(presentKind).name());
    }

    /**
     * Runs the events before a time, and moves the clock there.
     *
     * @return false if the run ended first
     */
    public boolean runUntil(double limit) {
        double cutoff = Now.justBefore(limit);
        while (!stopped) {
            if (gathersTies) {
                list.gatherTies(now.time);
            }
            double due = list.firstTime();
            if (due < cutoff && flow == null && list.first().type.isPlain()) {
                fire(due, due);
            } else if (!step(due, limit)) {
                break;
            }
            if (--stepsToCheck == 0) {
                check();
            }
        }
        presentKind = NO_EVENT;
        return !stopped;
    }

    /** One step of any kind, of which the loop's plain event is a short cut. False when there is none before the limit. */
    private boolean step(double due, double limit) {
        double instant = scheduler.sequencer.instant(due);
        if (list.size() == scheduler.pendingInBackground && isOutOfWork()) {
            double end = Math.max(now.time, lastsUntil);
            if (end <= limit && instant >= Now.justBefore(end)) {
                now.time = end;
                stopped = true;
                return false;
            }
        }
        if (flow != null && now.time < Math.min(instant, limit)) {
            flowTowards(flow, Math.min(instant, limit));
            return true;
        }
        if (instant >= Now.justBefore(limit)) {
            now.time = Math.max(now.time, limit);
            return false;
        }
        EventType type = list.first().type;
        scheduler.pendingInBackground -= type.isBackground() ? 1 : 0;
        fire(due, instant);
        if (scheduler.observer != null) {
            scheduler.observer.happened(type.name());
        }
        return true;
    }

    private void fire(double due, double instant) {
        Notice notice = list.takeFirst();
        presentKind = notice.type.kind;
        now.due = due;
        // An event a hair before the warm-up counts as due then, and the clock is there already.
        now.time = instant < now.time ? now.time : instant;
        events++;
        notice.type.happen(notice);
        finishEvent();
    }

    private void flowTowards(Flow moving, double limit) {
        presentKind = NO_EVENT;
        double reached = moving.advance(now.time, limit);
        if (!(now.time <= reached && reached <= limit && reached < Double.POSITIVE_INFINITY)) {
            throw new IllegalStateException(
                    "the flow reached time " + Digits.of(reached) + ", which is not within its limit");
        }
        now.time = reached;
    }

    /** Asked when only background events are pending, if any. */
    private boolean isOutOfWork() {
        if (scheduler.hasOwnEnd) {
            return false;
        }
        boolean canChange = list.size() > 0 || flow != null;
        for (int i = 0; canChange && i < reasonsToLive.size(); i++) {
            if (reasonsToLive.get(i).getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    private void check() {
        stepsToCheck = STEPS_BETWEEN_CHECKS;
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        double moment = flow == null ? now.due : now.time;
        if (moment != checkedAt) {
            checkedAt = moment;
            stepsLeftAtInstant = MOST_AT_ONE_INSTANT + list.size() + knownInAdvance;
        } else {
            stepsLeftAtInstant -= STEPS_BETWEEN_CHECKS;
        }
        if (stepsLeftAtInstant < 0) {
            throw new IllegalStateException("the clock is stuck: events pile up at this one instant, past the limit of"
                    + " 10 million. Something repeats without taking any time");
        }
        if (++checks % CHECKS_BETWEEN_LOOKS_AT_HEAP == 0) {
            MemoryGuard.requireRoom();
        }
        check.run();
    }
}
