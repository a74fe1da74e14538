package dev.escapement.launcher.internal.report;

import com.google.common.eventbus.Subscribe;
import dev.escapement.api.message.ExperimentFinished;
import dev.escapement.launcher.internal.scenario.Scenario;
import dev.escapement.launcher.internal.terminal.Terminal;

/** Prints the results when they come, and their warnings on standard error. */
public final class ReportListener {
    private static final int MOST_OF_ONE_CODE = 4;

    private final Scenario scenario;
    private final Format format;
    private final Terminal terminal;

    public ReportListener(Scenario scenario, Format format, Terminal terminal) {
        this.scenario = scenario;
        this.format = format;
        this.terminal = terminal;
    }

    @Subscribe
    public void on(ExperimentFinished finished) {
        format.write(new Report(scenario, finished.results()), terminal.out(), terminal.ink());
        Warnings.of(finished.results(), MOST_OF_ONE_CODE).forEach(warning -> terminal.warn(warning.message()));
    }
}
