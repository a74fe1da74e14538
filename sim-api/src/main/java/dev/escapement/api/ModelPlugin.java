package dev.escapement.api;

import java.util.List;

/**
 * What a jar offers, listed in {@code META-INF/services/dev.escapement.api.ModelPlugin}. The classes are built by
 * Guice, so they may have {@code @Inject} constructors.
 */
public interface ModelPlugin {
    /** Models, with or without a clock. */
    default List<Class<? extends Model<?>>> models() {
        return List.of();
    }

    /** Classes whose {@code @Subscribe} methods receive the messages of {@code dev.escapement.api.message}. */
    default List<Class<?>> listeners() {
        return List.of();
    }
}
