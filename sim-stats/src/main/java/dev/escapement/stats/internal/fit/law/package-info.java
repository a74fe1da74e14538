/** The distributions that can be fitted, each with its maximum-likelihood estimate. */
@NullMarked
package dev.escapement.stats.internal.fit.law;

import org.jspecify.annotations.NullMarked;
