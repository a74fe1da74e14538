package dev.escapement.launcher.internal.cli;

import dev.escapement.launcher.internal.terminal.Terminal;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code sim completion}. */
@Command(description = "Prints a script that completes commands and flags in bash and zsh.")
final class CompletionCommand implements Runnable {
    /** The script lists an enum's constants as Java spells them. */
    private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\()[^)]*");

    private final Terminal terminal;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        String script = AutoComplete.bash("sim", SimCommand.withAllCommands(terminal));
        terminal.out()
                .print(CHOICES.matcher(script)
                        .replaceAll(choices -> choices.group().toLowerCase(Locale.ROOT)));
    }
}
