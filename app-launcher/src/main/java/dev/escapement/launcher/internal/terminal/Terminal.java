package dev.escapement.launcher.internal.terminal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * The streams of a command. Results go to {@code out}; progress, warnings and errors to {@code err}.
 *
 * @param interactive whether a person is watching
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    /** The process's own streams, in UTF-8 whatever the locale, so that equal runs give equal bytes. */
    public static Terminal system() {
        return new Terminal(
                System.in, writer(FileDescriptor.out, false), writer(FileDescriptor.err, true), isTerminal());
    }

    /** Prints a warning. */
    public void warn(String message) {
        out.flush();
        err.println("warning: " + message);
    }

    private static PrintWriter writer(FileDescriptor descriptor, boolean flushEachLine) {
        Writer bytes = new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8);
        return new PrintWriter(new BufferedWriter(bytes, 1 << 16), flushEachLine);
    }

    @SuppressWarnings("SystemConsoleNull") // Its replacement, Console.isTerminal, is not in Java 17.
    private static boolean isTerminal() {
        return System.console() != null;
    }
}
