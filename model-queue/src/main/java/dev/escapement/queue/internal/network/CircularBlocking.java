package dev.escapement.queue.internal.network;

import dev.escapement.api.input.Schedule;
import dev.escapement.api.result.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the stations whose servers are all held by customers who wait for each other's places. */
final class CircularBlocking {
    private record Wait(int at, int forRoomAt, double since) {}

    private final Routing routing;
    private final double now;
    private final List<Wait> waits = new ArrayList<>();

    CircularBlocking(Routing routing, double now) {
        this.routing = routing;
        this.now = now;
    }

    /** Notes a blocked customer. */
    void add(int at, int forRoomAt, double since) {
        waits.add(new Wait(at, forRoomAt, since));
    }

    /** The warning, if there is a deadlock. */
    Optional<String> describe() {
        if (waits.isEmpty()) {
            return Optional.empty();
        }
        int[] held = count(Wait::at);
        boolean[] canMove = new boolean[routing.size()];
        routing.all().forEach(i -> canMove[i] = held[i] < mostServersAhead(i));
        int before = Integer.MAX_VALUE;
        while (waits.size() < before) {
            before = waits.size();
            // A station moves again if any of its customers waits for one that does.
            waits.forEach(wait -> canMove[wait.at()] |= canMove[wait.forRoomAt()]);
            waits.removeIf(wait -> canMove[wait.at()]);
        }
        keepOnlyCircles();
        if (waits.isEmpty()) {
            return Optional.empty();
        }
        String stations = waits.stream()
                .map(Wait::at)
                .distinct()
                .sorted()
                .map(routing::name)
                .collect(Collectors.joining(", "));
        double since = waits.stream().mapToDouble(Wait::since).max().orElseThrow();
        return Optional.of("from time " + Digits.of(since, 6) + " on, the stations " + stations
                + " block each other: every server there holds a customer who waits for room at another of them."
                + " Give one more waiting_places, or when_full: lose.");
    }

    private double mostServersAhead(int station) {
        Schedule shifts = routing.station(station).servers().servers();
        return IntStream.range(0, shifts.values().size())
                .filter(step -> shifts.repeats() || shifts.start(step + 1L) > now)
                .mapToDouble(shifts::value)
                .max()
                .orElseThrow();
    }

    /** Those for whom nobody waits are held up by a circle, and are no part of it. */
    private void keepOnlyCircles() {
        boolean trimmed = true;
        while (trimmed) {
            int[] awaited = count(Wait::forRoomAt);
            int[] held = count(Wait::at);
            trimmed = waits.removeIf(wait -> awaited[wait.at()] == 0 || held[wait.forRoomAt()] == 0);
        }
    }

    private int[] count(ToIntFunction<Wait> station) {
        int[] counts = new int[routing.size()];
        waits.forEach(wait -> counts[station.applyAsInt(wait)]++);
        return counts;
    }
}
