/** Solves differential equations a step at a time, and finds inside a step where a formula jumps or bends. */
@NullMarked
package dev.escapement.dynamics.internal.solver;

import org.jspecify.annotations.NullMarked;
