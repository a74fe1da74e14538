package dev.escapement.random.internal.law;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A table that is built when first needed, once for all threads. It is dropped if memory runs short, since a sweep keeps
 * the distributions of all its alternatives; building it again gives the same table.
 */
public final class Lazy<T> {
    private final Supplier<T> builder;
    private volatile @Nullable SoftReference<T> kept;

    /** Remembers how to build it. */
    public Lazy(Supplier<T> builder) {
        this.builder = builder;
    }

    /** The table. */
    public T get() {
        T value = peek();
        return value != null ? value : build();
    }

    private @Nullable T peek() {
        SoftReference<T> reference = kept;
        return reference == null ? null : reference.get();
    }

    private synchronized T build() {
        T value = peek();
        if (value == null) {
            value = builder.get();
            kept = new SoftReference<>(value);
        }
        return value;
    }
}
