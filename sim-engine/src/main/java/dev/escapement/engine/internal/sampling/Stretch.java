package dev.escapement.engine.internal.sampling;

/**
 * The trials that one round adds to one section. They are consecutive.
 *
 * @param before how many trials the section had from earlier rounds
 */
public record Stretch(int round, int section, long first, long size, long before) {

    public long end() {
        return first + size;
    }

    /** A trial's place in its section, from 0. */
    public long position(long trial) {
        return before + trial - first;
    }
}
