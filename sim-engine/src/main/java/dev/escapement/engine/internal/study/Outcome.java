package dev.escapement.engine.internal.study;

/** What a piece of work yields: plain data, which only the study that asked for it reads. */
public interface Outcome {}
