package dev.escapement.engine.internal.study;

import java.util.function.LongFunction;

/** Pieces of work that do not depend on each other, numbered from 0 in the order in which they are folded. */
public record Stage(long size, LongFunction<Work> work) {}
