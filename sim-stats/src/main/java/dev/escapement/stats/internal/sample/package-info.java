/** What can be said of recorded values without assuming a distribution: their moments, quantiles and dependence. */
@NullMarked
package dev.escapement.stats.internal.sample;

import org.jspecify.annotations.NullMarked;
