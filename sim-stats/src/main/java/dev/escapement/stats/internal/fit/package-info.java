/** Distributions fitted to recorded values by maximum likelihood, and how well they fit. All of it is pure Java, so a fitted parameter has the same digits on every machine. */
@NullMarked
package dev.escapement.stats.internal.fit;

import org.jspecify.annotations.NullMarked;
