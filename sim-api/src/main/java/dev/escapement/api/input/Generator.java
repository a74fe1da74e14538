package dev.escapement.api.input;

import java.util.Optional;

/** A source of random streams. It is immutable: the same key always gives the same numbers. */
public interface Generator {
    /** The generator as a scenario names it, with its settings. */
    String name();

    /** A new stream, at its beginning. */
    Uniforms stream(StreamKey key);

    /**
     * Why this generator cannot carry an experiment, if it cannot: its period, its quality, or streams that overlap.
     *
     * @param streams how many the experiment used: their ordinals were all below this
     * @param mostDraws the most numbers taken from one of them
     */
    default Optional<String> weakness(long seed, long streams, long mostDraws) {
        return Optional.empty();
    }
}
