package dev.escapement.api.message;

import java.util.List;

/** The first message of an experiment. */
public record ExperimentStarted(String model, List<String> alternatives) implements Message {}
