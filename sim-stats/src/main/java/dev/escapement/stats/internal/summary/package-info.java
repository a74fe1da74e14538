/** Accumulators: each sums up any number of observations in bounded memory, and merges with another of its kind. */
@NullMarked
package dev.escapement.stats.internal.summary;

import org.jspecify.annotations.NullMarked;
