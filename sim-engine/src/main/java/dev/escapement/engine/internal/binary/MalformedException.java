package dev.escapement.engine.internal.binary;

import org.jspecify.annotations.Nullable;

/** Bytes that are not the form of what was expected. */
public final class MalformedException extends RuntimeException {
    MalformedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
