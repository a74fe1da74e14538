package dev.escapement.cluster.internal;

import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * The launcher inside an executor. Spark brings its own Jackson and Guava, so the launcher's classes see only the JDK's,
 * and only bytes pass between the two. As a broadcast value, it is there once in each executor.
 */
final class Sandbox implements Serializable {
    private static final String PROGRAM = "escapement.jar";
    private static final String WORKER = "dev.escapement.launcher.internal.cluster.RemoteWorker";

    private final String archive;
    private transient @Nullable UnaryOperator<byte[]> worker;

    /** A sandbox for the job in the archive of that name, which Spark unpacks on each executor. */
    Sandbox(String archive) {
        this.archive = archive;
    }

    byte[] perform(byte[] task) {
        Thread thread = Thread.currentThread();
        ClassLoader sparks = thread.getContextClassLoader();
        try {
            UnaryOperator<byte[]> ready = worker();
            thread.setContextClassLoader(ready.getClass().getClassLoader());
            return ready.apply(task);
        } catch (IOException | ReflectiveOperationException e) {
            // As text, since the driver could not load the classes of the cause.
            throw new IllegalStateException(
                    "a worker could not load the job: " + Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            thread.setContextClassLoader(sparks);
        }
    }

    @SuppressWarnings("unchecked") // The class is the launcher's own.
    private synchronized UnaryOperator<byte[]> worker() throws IOException, ReflectiveOperationException {
        if (worker == null) {
            Path folder = Path.of(SparkFiles.get(archive));
            ClassLoader loader = new URLClassLoader(
                    new URL[] {folder.resolve(PROGRAM).toUri().toURL()}, ClassLoader.getPlatformClassLoader());
            Thread.currentThread().setContextClassLoader(loader);
            worker = (UnaryOperator<byte[]>)
                    loader.loadClass(WORKER).getConstructor(Path.class).newInstance(folder);
        }
        return worker;
    }
}
