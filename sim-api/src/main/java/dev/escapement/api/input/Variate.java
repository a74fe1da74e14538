package dev.escapement.api.input;

/** A random input of one replication: a distribution on its own stream. */
@FunctionalInterface
public interface Variate {
    /** Draws the next value. */
    double next();
}
