/** From observations to conclusions: intervals, the length of a warm-up, and tests of a run's soundness. */
@NullMarked
package dev.escapement.stats.internal.inference;

import org.jspecify.annotations.NullMarked;
