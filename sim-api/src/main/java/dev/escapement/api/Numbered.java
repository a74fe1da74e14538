package dev.escapement.api;

/**
 * An entity that the trace can follow: a customer, a machine, an order. An event that carries one as its payload is about it, with no
 * call of {@link Sim#concerns}.
 */
public interface Numbered {
    /** The number that {@link Sim#newEntity} gave it. */
    long number();
}
