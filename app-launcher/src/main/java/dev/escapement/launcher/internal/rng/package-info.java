/** What {@code sim rng} shows of a generator, as text and as JSON. */
@NullMarked
package dev.escapement.launcher.internal.rng;

import org.jspecify.annotations.NullMarked;
