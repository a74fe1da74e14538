package dev.escapement.engine.internal.schedule;

import dev.escapement.api.EventOf;
import dev.escapement.api.message.EventTraced.Operation;
import dev.escapement.api.result.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The kinds of event of one replication, and the operations on those that are pending. */
public final class Scheduler {
    /** An event on the list. */
    public record Pending(String event, double time) {}

    final EventList list = new EventList(kind -> type(kind).rank());
    final Now now = new Now();
    final Sequencer sequencer;
    final @Nullable Observer observer;

    /** When the present event was due: under a fixed increment, up to a tick before {@link #now}. */
    double due;

    int pendingInBackground;
    private EventType[] types = new EventType[8];
    private int kinds;

    public Scheduler(Sequencer sequencer, @Nullable Observer observer) {
        this.sequencer = sequencer;
        this.observer = observer;
    }

    public Now now() {
        return now;
    }

    public PlainEvent event(String name, Runnable handler) {
        return register(new PlainEvent(this, name, handler));
    }

    public <T> EventOf<T> event(String name, Consumer<T> handler) {
        return register(new PayloadEvent<>(this, name, handler));
    }

    /**
     * Makes an event happen at each of those times, from when the returned action is run.
     *
     * @param times gives the next time, or infinity after the last
     */
    public Runnable recur(PlainEvent event, DoubleSupplier times) {
        ArrivalEvent arrival = register(new ArrivalEvent(event, times));
        return () -> {
            arrival.setPriority(event.rank());
            if (event.isBackground()) {
                arrival.setBackground();
            }
            arrival.scheduleNext();
        };
    }

    /** The names of the kinds of event, each once. */
    public List<String> eventNames() {
        return Arrays.stream(types, 0, kinds).map(EventType::name).distinct().toList();
    }

    public int pendingCount() {
        return list.size();
    }

    /** The pending events, in the order in which they will happen. */
    public List<Pending> pending() {
        return list.pendingSlots().stream()
                .map(slot -> new Pending(typeIn(slot).name(), sequencer.instant(list.timeOf(slot))))
                .toList();
    }

    /** Whether an event of that priority or an earlier one is due at the very time of the present event. */
    public boolean hasTieAhead(int priority) {
        return list.firstTime() <= due && typeIn(list.firstSlot()).rank() <= priority;
    }

    public boolean cancel(long ticket) {
        int slot = list.slotOf(ticket);
        if (slot == EventList.NO_SLOT) {
            return false;
        }
        report(Operation.CANCEL, typeIn(slot), list.isSuspended(slot) ? Double.NaN : list.timeOf(slot));
        countOut(slot);
        list.cancel(slot);
        return true;
    }

    public boolean postpone(long ticket, double delay) {
        int slot = list.slotOf(ticket);
        if (slot == EventList.NO_SLOT) {
            return false;
        }
        requireDelay(typeIn(slot), delay);
        if (list.isSuspended(slot)) {
            list.suspend(slot, list.countdownOf(slot) + delay);
        } else {
            move(Operation.POSTPONE, slot, list.timeOf(slot) + delay);
        }
        return true;
    }

    public boolean suspend(long ticket) {
        int slot = list.slotOf(ticket);
        if (slot == EventList.NO_SLOT || list.isSuspended(slot)) {
            return false;
        }
        report(Operation.SUSPEND, typeIn(slot), list.timeOf(slot));
        countOut(slot);
        list.suspend(slot, remaining(ticket));
        return true;
    }

    public boolean resume(long ticket) {
        int slot = list.slotOf(ticket);
        if (slot == EventList.NO_SLOT || !list.isSuspended(slot)) {
            return false;
        }
        pendingInBackground += typeIn(slot).isBackground() ? 1 : 0;
        move(Operation.RESUME, slot, now.time + list.countdownOf(slot));
        return true;
    }

    public double remaining(long ticket) {
        int slot = list.slotOf(ticket);
        if (slot == EventList.NO_SLOT) {
            return Double.NaN;
        }
        return list.isSuspended(slot) ? list.countdownOf(slot) : Math.max(0, list.timeOf(slot) - now.time);
    }

    int scheduleAfter(EventType type, double delay) {
        requireDelay(type, delay);
        return schedule(type, now.time + delay);
    }

    int scheduleAt(EventType type, double time) {
        return schedule(type, time >= due && time < Double.POSITIVE_INFINITY ? time : dueUnlessPast(type, time));
    }

    EventType typeIn(int slot) {
        return type(list.kindOf(slot));
    }

    int nextKind() {
        return kinds;
    }

    /** The order of the list and the count of background events rest on what a kind was when it was scheduled. */
    void requireUnscheduled(EventType type) {
        if (list.holds(type.kind)) {
            throw new IllegalStateException(
                    "set the priority of " + type.name() + ", and whether it is background, before scheduling it");
        }
    }

    private int schedule(EventType type, double time) {
        if (type.isBackground()) {
            pendingInBackground++;
        }
        report(Operation.SCHEDULE, type, time);
        return list.add(sequencer.admit(type, now.time, time), type.kind);
    }

    private void move(Operation operation, int slot, double time) {
        report(operation, typeIn(slot), time);
        list.move(slot, sequencer.admit(typeIn(slot), now.time, time));
    }

    private void countOut(int slot) {
        pendingInBackground -= typeIn(slot).isBackground() && !list.isSuspended(slot) ? 1 : 0;
    }

    private void requireDelay(EventType type, double delay) {
        if (!(delay >= 0 && now.time + delay < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(type.name() + " cannot be scheduled after a delay that is "
                    + Digits.of(delay) + "; a delay is a finite number, 0 or more");
        }
    }

    /** A time that is past only by rounding is the present. */
    private double dueUnlessPast(EventType type, double time) {
        if (time >= Now.justBefore(due) && time < due) {
            return due;
        }
        throw new IllegalArgumentException(type.name() + " cannot be scheduled at a time that is " + Digits.of(time)
                + "; a time is a finite number, and not in the past");
    }

    private void report(Operation operation, EventType type, double time) {
        if (observer != null) {
            observer.changed(operation, type.name(), sequencer.instant(time));
        }
    }

    EventType type(int kind) {
        return types[kind];
    }

    private <T extends EventType> T register(T type) {
        if (kinds == types.length) {
            types = Arrays.copyOf(types, 2 * kinds);
        }
        types[kinds++] = type;
        return type;
    }
}
