package dev.escapement.launcher.internal.cli;

import dev.escapement.engine.internal.plan.Plan;
import dev.escapement.launcher.internal.scenario.Scenario;
import dev.escapement.launcher.internal.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sim validate}. */
@Command(description = "Checks a scenario without running it, and lists every fault.")
final class ValidateCommand implements Runnable {
    private static final int MOST_WARNINGS = 20;

    private final Terminal terminal;

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Scenario scenario = options.load(terminal);
        Plan<?> plan = scenario.plan();
        plan.alternatives().stream()
                .flatMap(alternative -> alternative.warnings().stream())
                .distinct()
                .limit(MOST_WARNINGS)
                .forEach(warning -> terminal.warn(warning.message()));
        int count = plan.alternatives().size();
        terminal.out()
                .println(scenario.name() + " is valid: the " + plan.model().name() + " model, " + count
                        + (count == 1 ? " alternative." : " alternatives."));
    }
}
