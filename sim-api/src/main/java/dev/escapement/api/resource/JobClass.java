package dev.escapement.api.resource;

/** The jobs of a {@link Resource} that are counted together. */
@FunctionalInterface
public interface JobClass {
    /** A new job of an {@linkplain dev.escapement.api.Sim#newEntity entity}, to be described and then sent in. */
    Job job(long entity);
}
