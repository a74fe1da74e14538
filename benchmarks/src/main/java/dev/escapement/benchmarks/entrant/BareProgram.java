package dev.escapement.benchmarks.entrant;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.google.inject.Guice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The least that a program on picocli, Guice and Jackson does: it reads a flag, builds an injector and reads a YAML file. */
@Command(name = "bare", mixinStandardHelpOptions = true)
public final class BareProgram implements Callable<Integer> {
    @Parameters
    Path file = Path.of("");

    public static void main(String[] arguments) {
        System.exit(new CommandLine(Guice.createInjector().getInstance(BareProgram.class)).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        System.out.println(new YAMLMapper().readTree(file.toFile()).get("model").asText());
        return 0;
    }
}
