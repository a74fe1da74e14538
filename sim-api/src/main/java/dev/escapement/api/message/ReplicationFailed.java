package dev.escapement.api.message;

/**
 * A replication failed, which ends the experiment.
 *
 * @param number from 1
 */
public record ReplicationFailed(String alternative, long number, String reason) implements Message {}
