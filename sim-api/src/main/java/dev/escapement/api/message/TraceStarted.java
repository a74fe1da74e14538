package dev.escapement.api.message;

/**
 * The first message of a trace.
 *
 * @param replication its number, from 1
 * @param warmup when the statistics restart; 0 without a warm-up
 */
public record TraceStarted(String model, String alternative, long replication, double warmup) implements Message {}
