package dev.escapement.launcher.internal.cli;

import dev.escapement.api.result.Warning;
import dev.escapement.engine.internal.plan.Plan;
import dev.escapement.launcher.internal.scenario.Scenario;
import dev.escapement.launcher.internal.terminal.Terminal;
import java.util.List;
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
        List<String> warnings = plan.alternatives().stream()
                .flatMap(alternative -> alternative.warnings().stream())
                .map(Warning::message)
                .distinct()
                .toList();
        warnings.stream().limit(MOST_WARNINGS).forEach(terminal::warn);
        if (warnings.size() > MOST_WARNINGS) {
            terminal.warn("and " + (warnings.size() - MOST_WARNINGS) + " more.");
        }
        int count = plan.alternatives().size();
        terminal.out()
                .println(scenario.name() + " is valid: the " + plan.model().name() + " model, " + count
                        + (count == 1 ? " alternative." : " alternatives."));
    }
}
