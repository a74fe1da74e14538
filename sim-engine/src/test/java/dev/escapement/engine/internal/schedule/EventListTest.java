package dev.escapement.engine.internal.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.escapement.api.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EventListTest {
    private record Entry(long ticket, double time, int priority, long sequence, Object payload) {}

    /** The obvious event list: sorted anew whenever it is asked. */
    private static final class PlainList {
        final List<Entry> pending = new ArrayList<>();
        final List<Entry> suspended = new ArrayList<>();
        long sequence;

        List<Entry> sorted() {
            pending.sort(Comparator.comparingDouble(Entry::time)
                    .thenComparingInt(Entry::priority)
                    .thenComparingLong(Entry::sequence));
            return pending;
        }

        Optional<Entry> remove(long ticket) {
            Optional<Entry> found = Stream.concat(pending.stream(), suspended.stream())
                    .filter(entry -> entry.ticket() == ticket)
                    .findAny();
            found.ifPresent(pending::remove);
            found.ifPresent(suspended::remove);
            return found;
        }
    }

    private final EventList list = new EventList(kind -> kind - 1);

    /** Few distinct times make nearly everything a tie; many make nearly nothing one. */
    @Property(seed = "1", tries = 300)
    void anyOperationsLeaveTheOrderOfAPlainSortedList(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 12) int timeBits,
            @ForAll @IntRange(min = 1, max = 8) int eagerness) {
        EventList heap = new EventList(kind -> kind - 1);
        PlainList plain = new PlainList();
        SplittableRandom random = new SplittableRandom(seed);
        List<Long> tickets = new ArrayList<>(List.of(Event.NO_TICKET));
        double now = 0;
        for (int step = 0; step < 600; step++) {
            double time = now + random.nextInt(1 << timeBits) / 4.0;
            int choice = random.nextInt(6 + eagerness);
            if (choice >= 6) {
                int kind = random.nextInt(3);
                int slot = heap.add(time, kind);
                heap.setPayload(slot, step);
                assertFalse(tickets.contains(heap.ticketOf(slot)));
                tickets.add(heap.ticketOf(slot));
                plain.pending.add(new Entry(heap.ticketOf(slot), time, kind - 1, plain.sequence++, step));
            } else if (choice >= 3) {
                change(heap, plain, tickets.get(Math.max(0, tickets.size() - 1 - random.nextInt(40))), choice, time);
            } else if (!plain.pending.isEmpty()) {
                now = takeFromBoth(heap, plain);
            }
            assertEquals(plain.pending.size(), heap.size());
        }
        assertEquals(
                plain.sorted().stream().map(Entry::ticket).toList(),
                heap.pendingSlots().stream().map(heap::ticketOf).toList());
        while (!plain.pending.isEmpty()) {
            takeFromBoth(heap, plain);
        }
        assertEquals(Double.POSITIVE_INFINITY, heap.firstTime());
    }

    private static double takeFromBoth(EventList heap, PlainList plain) {
        Entry expected = plain.sorted().remove(0);
        assertEquals(expected.time(), heap.firstTime());
        int slot = heap.takeFirst();
        assertEquals(expected.payload(), heap.takePayload(slot));
        assertEquals(expected.priority() + 1, heap.kindOf(slot));
        return expected.time();
    }

    private static void change(EventList heap, PlainList plain, long ticket, int choice, double time) {
        boolean suspended = plain.suspended.stream().anyMatch(entry -> entry.ticket() == ticket);
        Optional<Entry> known = plain.remove(ticket);
        int slot = heap.slotOf(ticket);
        assertEquals(known.isEmpty(), slot == EventList.NO_SLOT);
        known.ifPresent(entry -> {
            assertEquals(suspended, heap.isSuspended(slot));
            assertEquals(entry.time(), suspended ? heap.countdownOf(slot) : heap.timeOf(slot));
            Entry changed = new Entry(ticket, time, entry.priority(), plain.sequence++, entry.payload());
            switch (choice) {
                case 3 -> heap.cancel(slot);
                case 4 -> {
                    heap.suspend(slot, time);
                    plain.suspended.add(changed);
                }
                default -> {
                    heap.move(slot, time);
                    plain.pending.add(changed);
                }
            }
        });
    }

    @Test
    void negativeZeroIsZero() {
        list.add(1, 0);
        list.add(0.0, 1);
        list.add(-0.0, 2);
        assertEquals(0, list.firstTime());
        assertEquals(1, list.kindOf(list.takeFirst()));
    }

    @Test
    void aMadeUpTicketFindsNothing() {
        list.add(1, 0);
        for (long ticket : new long[] {0, -1, 2, 1L << 32 | 1, Long.MAX_VALUE}) {
            assertEquals(EventList.NO_SLOT, list.slotOf(ticket));
        }
    }
}
