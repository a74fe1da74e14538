/** The special functions behind the distributions. They are written here because a library's rest on {@code Math.log} and {@code Math.exp}, whose last digit depends on the processor, or load large tables at start. */
@NullMarked
package dev.escapement.random.internal.math;

import org.jspecify.annotations.NullMarked;
