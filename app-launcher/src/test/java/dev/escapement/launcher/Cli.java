package dev.escapement.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.escapement.launcher.internal.cli.SimCommand;
import dev.escapement.launcher.internal.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** One finished {@code sim} command, run inside the test's own JVM. */
public record Cli(int status, String out, String err) {
    /** The top of the checkout. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    public static Cli sim(Object... arguments) {
        return typing("", arguments);
    }

    /** Runs a command with that text on its standard input. */
    public static Cli typing(String input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int status = SimCommand.execute(
                new Terminal(in, new PrintWriter(out), new PrintWriter(err), false),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Writes a file into a folder, and returns its path. */
    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The output of a command that succeeded, as JSON. */
    public JsonNode json() {
        assertEquals(0, status, err);
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks the exit status, and that the message has those words. */
    public void assertFails(int expectedStatus, String... words) {
        assertEquals(expectedStatus, status, err);
        assertFalse(err.contains("\tat "), err);
        for (String word : words) {
            assertTrue(err.contains(word), "'" + word + "' is not in: " + err);
        }
    }
}
