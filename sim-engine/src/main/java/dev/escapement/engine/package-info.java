/** Runs a model from a Java program: see {@link dev.escapement.engine.Experiment}. */
@NullMarked
package dev.escapement.engine;

import org.jspecify.annotations.NullMarked;
