package dev.escapement.launcher.internal.cluster;

/** Takes tasks to {@linkplain RemoteWorker workers}, and brings back their deliveries. */
interface Courier extends AutoCloseable {
    /** How many tasks can run at once, as far as is known now; 1 at least. */
    int slots();

    /** Sends a task, and returns the ticket for its delivery. */
    long send(byte[] task);

    byte[] await(long ticket) throws InterruptedException;

    @Override
    void close();
}
