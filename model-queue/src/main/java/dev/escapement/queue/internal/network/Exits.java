package dev.escapement.queue.internal.network;

import dev.escapement.api.input.Variate;
import dev.escapement.queue.internal.network.Routing.Route;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses where a customer goes from one station: the first listed whose cumulative probability exceeds U. */
final class Exits {
    /** Out of the network. */
    static final int OUT = -1;

    private final int[] stations;

    /** The cumulative probabilities of all choices but the last. */
    private final double[] bounds;

    /** Null where there is no choice. */
    private final @Nullable Variate uniforms;

    Exits(Routing routing, int from, Supplier<Variate> stream) {
        List<Route> routes = routing.from(from);
        stations = IntStream.concat(
                        routes.stream().mapToInt(Route::to),
                        routing.isExit(from) ? IntStream.of(OUT) : IntStream.empty())
                .toArray();
        bounds = new double[stations.length - 1];
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = (i == 0 ? 0 : bounds[i - 1]) + routes.get(i).probability();
        }
        uniforms = bounds.length == 0 ? null : stream.get();
    }

    int choose() {
        if (uniforms == null) {
            return stations[0];
        }
        int found = Arrays.binarySearch(bounds, uniforms.next());
        return stations[found < 0 ? -found - 1 : found + 1];
    }
}
