package dev.escapement.engine.internal.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.escapement.api.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class EventLoopTest {
    private final Scheduler scheduler = new Scheduler(new NextEventSequencer(), true, null);
    private final EventLoop loop = new EventLoop(scheduler);
    private final List<String> log = new ArrayList<>();

    private Event logged(String name) {
        return scheduler.event(name, () -> log.add(name + "@" + scheduler.now.time));
    }

    @Test
    void followersEndEveryEvent() {
        loop.afterEachEvent(() -> log.add("one"));
        loop.afterEachEvent(() -> log.add("two"));
        logged("event").at(1);
        loop.runUntil(2);
        assertEquals(List.of("event@1.0", "one", "two"), log);
    }

    @Test
    void theStepsOfAFlowAreNoEventsAndMayTakeNoTime() {
        assertFalse(loop.hasFlow());
        loop.setFlow((now, limit) -> log.isEmpty() && log.add("pause") ? now : limit);
        logged("event").at(1);
        loop.runUntil(2);
        assertTrue(loop.hasFlow());
        assertEquals(1, loop.events());
    }

    @Test
    void whatIsScheduledAtACutJoinsTheEventsThatAreDueAHairBeforeIt() {
        Event urgent = logged("urgent").priority(-1);
        scheduler.event("first", () -> urgent.after(0)).at(0.3);
        logged("second").at(0.3);
        loop.runUntil(0.1 + 0.2);
        loop.runUntil(1);
        assertEquals(List.of("urgent@" + (0.1 + 0.2), "second@" + (0.1 + 0.2)), log);
    }

    @Test
    void theWatchdogLooksOnceIn1024Steps() {
        loop.watchdog().alsoCheck(() -> log.add("after " + loop.events()));
        Event tick = scheduler.event("tick", () -> {});
        for (int time = 0; time < 3000; time++) {
            tick.at(time);
        }
        loop.runUntil(3000);
        assertEquals(List.of("after 1024", "after 2048"), log);
    }

    @Test
    void anInterruptEndsTheRun() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> loop.watchdog().check(0, 0));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void eventsThatWerePendingOrExpectedDoNotCountAsAPileUp() {
        Watchdog watchdog = loop.watchdog();
        watchdog.expect(2_000_000);
        for (int steps = 0; steps <= 13_000_000; steps += Watchdog.STEPS_BETWEEN_CHECKS) {
            watchdog.check(7, 1_000_000);
        }
        assertThrows(IllegalStateException.class, () -> watchdog.check(7, 0));
    }
}
