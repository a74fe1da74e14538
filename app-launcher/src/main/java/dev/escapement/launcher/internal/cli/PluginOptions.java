package dev.escapement.launcher.internal.cli;

import dev.escapement.launcher.internal.plugin.Catalog;
import dev.escapement.launcher.internal.terminal.Terminal;
import picocli.CommandLine.Command;

/** Where a command finds its models. */
@Command
final class PluginOptions {
    Catalog catalog(Terminal terminal) {
        return new Catalog();
    }
}
