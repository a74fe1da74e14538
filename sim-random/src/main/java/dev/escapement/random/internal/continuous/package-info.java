/** The distributions with a density. Their parameters have been checked, and none is degenerate. */
@NullMarked
package dev.escapement.random.internal.continuous;

import org.jspecify.annotations.NullMarked;
