package dev.escapement.launcher.internal.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The process's standard output, which tells a reader that has left, as {@code head} does, from a full disk. A {@link
 * PrintWriter} hides both, but only the first is no failure.
 */
public final class StandardOutput extends OutputStream {
    private final FileOutputStream file = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException failure;

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            file.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Why results were lost, if any were. */
    public Optional<String> loss() {
        return Optional.ofNullable(failure).filter(unused -> !isPipe()).map(IOException::getMessage);
    }

    /** The exception's own words depend on the locale, but only a file has a position. */
    private boolean isPipe() {
        try {
            return file.getChannel().position() < 0;
        } catch (IOException noPosition) {
            return true;
        }
    }
}
