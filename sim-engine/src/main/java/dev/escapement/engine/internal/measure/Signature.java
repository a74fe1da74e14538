package dev.escapement.engine.internal.measure;

import dev.escapement.api.result.Measure;

/** A statistic's name and kind. */
public record Signature(String name, Measure.Kind kind) {}
