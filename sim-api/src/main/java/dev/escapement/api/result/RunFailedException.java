package dev.escapement.api.result;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A replication or a trial failed, which ends the experiment. The same settings fail at the same point again. */
public final class RunFailedException extends RuntimeException {
    private final String alternative;
    private final long number;

    /**
     * A failure.
     *
     * @param message names the model, the place in the run and the reason
     * @param number of the replication or trial, from 1
     */
    public RunFailedException(String message, String alternative, long number, @Nullable Throwable cause) {
        super(message, cause);
        this.alternative = alternative;
        this.number = number;
    }

    /** The name of the alternative that failed. */
    public String alternative() {
        return alternative;
    }

    /** The number of the replication or trial, from 1. */
    public long number() {
        return number;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
