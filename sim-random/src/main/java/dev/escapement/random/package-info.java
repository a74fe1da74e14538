/** Distributions and generators, for programs that run a model from Java. */
@NullMarked
package dev.escapement.random;

import org.jspecify.annotations.NullMarked;
