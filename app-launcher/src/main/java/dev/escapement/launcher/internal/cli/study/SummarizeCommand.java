package dev.escapement.launcher.internal.cli.study;

import dev.escapement.launcher.internal.page.study.ColumnPage;
import dev.escapement.launcher.internal.source.OutputFolder;
import dev.escapement.launcher.internal.study.StudyJson;
import dev.escapement.launcher.internal.study.StudyText;
import dev.escapement.launcher.internal.study.Summary;
import dev.escapement.launcher.internal.terminal.Terminal;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sim summarize}. */
@Command(
        name = "summarize",
        description = "Describes a column of data: mean, interval, quantiles, histogram and autocorrelations.",
        sortOptions = false)
public final class SummarizeCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ColumnOptions options = new ColumnOptions();

    public SummarizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Summary summary = options.summarize(terminal);
        Optional<OutputFolder> folder = options.page.folder();
        switch (options.format) {
            case TEXT -> StudyText.print(summary, terminal.out());
            case JSON -> StudyJson.print(summary, terminal.out());
        }
        summary.warnings().forEach(warning -> terminal.warn(warning.message()));
        folder.ifPresent(open -> new ColumnPage(summary, null).writeTo(open));
    }
}
