package dev.escapement.launcher;

import dev.escapement.launcher.internal.cli.SimCommand;
import dev.escapement.launcher.internal.terminal.Terminal;

/** The {@code sim} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(SimCommand.execute(Terminal.system(), arguments));
    }
}
