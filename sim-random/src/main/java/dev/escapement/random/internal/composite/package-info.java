/** The distributions made from others: shifts, truncations, mixtures and sums. */
@NullMarked
package dev.escapement.random.internal.composite;

import org.jspecify.annotations.NullMarked;
