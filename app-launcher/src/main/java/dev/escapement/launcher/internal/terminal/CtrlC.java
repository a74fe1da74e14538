package dev.escapement.launcher.internal.terminal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C or a request to terminate interrupts the thread that opened it, and the process lasts until
 * that thread has closed it. Java then exits with 130, or 143 when terminated.
 */
public final class CtrlC implements AutoCloseable {
    /** Reached only if the results cannot be written, as into a pipe that nobody reads. */
    private static final long PATIENCE_SECONDS = 20;

    private final Terminal terminal;
    private final Thread owner = Thread.currentThread();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::interruptAndWait, "escapement-stop");

    public CtrlC(Terminal terminal) {
        this.terminal = terminal;
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            owner.interrupt();
        }
    }

    @Override
    public void close() {
        terminal.out().flush();
        terminal.err().flush();
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            // The hook is running, and has just been let go.
        }
    }

    private void interruptAndWait() {
        owner.interrupt();
        if (!Uninterruptibles.awaitUninterruptibly(closed, PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            terminal.err().println("error: stopped before the results could be written.");
        }
    }
}
