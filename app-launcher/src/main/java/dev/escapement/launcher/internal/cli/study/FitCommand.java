package dev.escapement.launcher.internal.cli.study;

import dev.escapement.launcher.internal.page.study.ColumnPage;
import dev.escapement.launcher.internal.source.OutputFolder;
import dev.escapement.launcher.internal.study.Fits;
import dev.escapement.launcher.internal.study.StudyJson;
import dev.escapement.launcher.internal.study.StudyText;
import dev.escapement.launcher.internal.study.Summary;
import dev.escapement.launcher.internal.terminal.Terminal;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sim fit}. */
@Command(
        name = "fit",
        description = "Fits distributions to a column of data, and prints the line to paste into a scenario.",
        sortOptions = false)
public final class FitCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ColumnOptions options = new ColumnOptions();

    public FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Summary summary = options.summarize(terminal);
        Optional<OutputFolder> folder = options.page.folder();
        Fits fits = Fits.of(summary);
        switch (options.format) {
            case TEXT -> StudyText.print(fits, terminal.out());
            case JSON -> StudyJson.print(fits, terminal.out());
        }
        fits.warnings().forEach(warning -> terminal.warn(warning.message()));
        folder.ifPresent(open -> new ColumnPage(fits).writeTo(open));
    }
}
