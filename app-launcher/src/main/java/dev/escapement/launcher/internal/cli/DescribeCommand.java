package dev.escapement.launcher.internal.cli;

import dev.escapement.launcher.internal.reference.ModelGuide;
import dev.escapement.launcher.internal.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sim describe}. */
@Command(description = "Explains a model's parameters, statistics and events.")
final class DescribeCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ModelOptions options = new ModelOptions();

    DescribeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ModelGuide.describe(options.model(terminal), terminal.out());
    }
}
