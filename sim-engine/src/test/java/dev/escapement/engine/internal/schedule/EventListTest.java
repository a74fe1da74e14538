package dev.escapement.engine.internal.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.escapement.api.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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

    private static final List<EventType> TYPES = IntStream.of(-1, 0, 1)
            .mapToObj(priority -> (EventType) new Scheduler(new NextEventSequencer(), true, null)
                    .event("event", () -> {})
                    .priority(priority))
            .toList();

    private final EventList list = new EventList();

    /** Few distinct times make nearly everything a tie; many make nearly nothing one. */
    @Property(seed = "1", tries = 300)
    void anyOperationsLeaveTheOrderOfAPlainSortedList(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 12) int timeBits,
            @ForAll @IntRange(min = 1, max = 8) int eagerness) {
        EventList heap = new EventList();
        PlainList plain = new PlainList();
        SplittableRandom random = new SplittableRandom(seed);
        List<Long> tickets = new ArrayList<>(List.of(Event.NO_TICKET));
        double now = 0;
        for (int step = 0; step < 600; step++) {
            double time = now + random.nextInt(1 << timeBits) / 4.0;
            int choice = random.nextInt(6 + eagerness);
            if (choice >= 6) {
                int kind = random.nextInt(3);
                Notice notice = heap.add(time, TYPES.get(kind));
                notice.payload = step;
                assertFalse(tickets.contains(notice.ticket()));
                tickets.add(notice.ticket());
                plain.pending.add(new Entry(notice.ticket(), time, kind - 1, plain.sequence++, step));
            } else if (choice >= 3) {
                change(heap, plain, tickets.get(Math.max(0, tickets.size() - 1 - random.nextInt(40))), choice, time);
            } else if (!plain.pending.isEmpty()) {
                now = takeFromBoth(heap, plain);
            }
            assertEquals(plain.pending.size(), heap.size());
        }
        assertEquals(
                plain.sorted().stream().map(Entry::ticket).toList(),
                heap.inOrder().stream().map(Notice::ticket).toList());
        while (!plain.pending.isEmpty()) {
            takeFromBoth(heap, plain);
        }
        assertEquals(Double.POSITIVE_INFINITY, heap.firstTime());
    }

    /** Times are up to 32 doubles after the first, which is rounding, or 33 and more, which is not. */
    @Property(seed = "1", tries = 300)
    void nearTiesTakeTheTimeOfTheLastOfThemAndGoByPriority(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int others) {
        EventList heap = new EventList();
        PlainList plain = new PlainList();
        SplittableRandom random = new SplittableRandom(seed);
        List<Entry> ties = new ArrayList<>();
        for (int i = 0; i <= others; i++) {
            int apart = i == 0 ? 0 : random.nextInt(29, 40);
            int kind = random.nextInt(3);
            Entry entry = new Entry(0, 1 + apart * Math.ulp(1.0), kind - 1, i, i);
            heap.add(entry.time(), TYPES.get(kind)).payload = i;
            (apart <= 32 ? ties : plain.pending).add(entry);
        }
        double time = Collections.max(
                        ties, Comparator.comparingInt(Entry::priority).thenComparingLong(Entry::sequence))
                .time();
        ties.forEach(tie -> plain.pending.add(new Entry(0, time, tie.priority(), tie.sequence(), tie.payload())));

        assertEquals(ties.size() > 1, heap.hasTie());
        assertEquals(time, heap.gatherTies(0));
        while (!plain.pending.isEmpty()) {
            takeFromBoth(heap, plain);
        }
    }

    private static double takeFromBoth(EventList heap, PlainList plain) {
        Entry expected = plain.sorted().remove(0);
        assertEquals(expected.time(), heap.firstTime());
        Notice notice = heap.takeFirst();
        assertEquals(expected.payload(), notice.payload);
        assertEquals(expected.priority(), notice.type.rank());
        return expected.time();
    }

    private static void change(EventList heap, PlainList plain, long ticket, int choice, double time) {
        boolean suspended = plain.suspended.stream().anyMatch(entry -> entry.ticket() == ticket);
        Optional<Entry> known = plain.remove(ticket);
        Notice notice = heap.find(ticket);
        assertEquals(known.isEmpty(), notice == null);
        known.ifPresent(entry -> {
            assertEquals(suspended, notice.isSuspended());
            assertEquals(entry.time(), suspended ? notice.countdown : heap.timeOf(notice));
            Entry changed = new Entry(ticket, time, entry.priority(), plain.sequence++, entry.payload());
            switch (choice) {
                case 3 -> heap.cancel(notice);
                case 4 -> {
                    heap.suspend(notice, time);
                    plain.suspended.add(changed);
                }
                default -> {
                    heap.move(notice, time);
                    plain.pending.add(changed);
                }
            }
        });
    }

    @Test
    void negativeZeroIsZero() {
        list.add(1, TYPES.get(0));
        list.add(0.0, TYPES.get(1));
        list.add(-0.0, TYPES.get(2));
        assertEquals(0, list.firstTime());
        assertEquals(TYPES.get(1), list.takeFirst().type);
    }

    @Test
    void aMadeUpTicketFindsNothing() {
        list.add(1, TYPES.get(0));
        for (long ticket : new long[] {0, -1, 2, 1L << 32 | 1, Long.MAX_VALUE}) {
            assertNull(list.find(ticket));
        }
    }
}
