package dev.escapement.launcher.internal.rng;

import dev.escapement.launcher.internal.terminal.Json;
import java.io.PrintWriter;

/** A finding about a generator, in both its forms. */
public sealed interface RngReport permits SampleReport, PeriodReport, TestReport {
    /** Prints it for a person. */
    void print(PrintWriter out);

    /** Writes the members of its JSON object. */
    void write(Json json);
}
