package dev.escapement.api.message;

/** Anything posted on the bus. A listener that subscribes to this type hears everything. */
public interface Message {}
