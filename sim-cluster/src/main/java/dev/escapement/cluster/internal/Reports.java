package dev.escapement.cluster.internal;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What the driver tells the launcher. A report is a letter, a number (8 bytes), a length (4) and that many bytes. */
final class Reports {
    private final DataOutputStream out;

    Reports(OutputStream launcher) {
        out = new DataOutputStream(new BufferedOutputStream(launcher));
    }

    /** How many tasks can run at once; 0 while the job has no executor. */
    void slots(int count) {
        send('S', count, new byte[0]);
    }

    void delivery(long ticket, byte[] bytes) {
        send('D', ticket, bytes);
    }

    /** The whole of it goes to the log, which is standard error. */
    void failure(Throwable cause) {
        cause.printStackTrace(System.err);
        failure(Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                .lines()
                .findFirst()
                .orElse(""));
    }

    void failure(String reason) {
        send('F', 0, reason.getBytes(StandardCharsets.UTF_8));
    }

    private synchronized void send(char kind, long number, byte[] bytes) {
        try {
            out.writeByte(kind);
            out.writeLong(number);
            out.writeInt(bytes.length);
            out.write(bytes);
            out.flush();
        } catch (IOException gone) {
            // The launcher has ended. So has this process's input, which stops it.
        }
    }
}
