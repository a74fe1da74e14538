package dev.escapement.launcher.internal.data;

import dev.escapement.api.input.Numbers;
import dev.escapement.api.result.Warning;
import java.util.List;

/** The numbers of a column, in the order of its rows. */
public record Column(Numbers values, List<Warning> warnings) {}
