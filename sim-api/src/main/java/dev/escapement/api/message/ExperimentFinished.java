package dev.escapement.api.message;

import dev.escapement.api.result.Results;

/** The last message of an experiment, also of one that was stopped early. */
public record ExperimentFinished(Results results) implements Message {}
