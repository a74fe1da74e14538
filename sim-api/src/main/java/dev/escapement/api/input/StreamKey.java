package dev.escapement.api.input;

/**
 * Which stream is wanted. A generator with room enough derives it from the seed, the name and the replication, so that
 * adding an input moves no other. One whose streams lie end to end on a short cycle goes by the ordinal.
 *
 * @param replication from 0
 * @param ordinal the stream's place among all those of the experiment; 0 for the first of the first replication
 */
public record StreamKey(long seed, String name, long replication, long ordinal) {}
