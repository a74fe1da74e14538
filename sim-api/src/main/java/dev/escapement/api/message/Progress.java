package dev.escapement.api.message;

/**
 * How far an experiment has come, in pieces of work: replications, pilot runs or blocks of trials.
 *
 * @param planned grows when a precision asks for more
 */
public record Progress(long done, long planned) implements Message {}
