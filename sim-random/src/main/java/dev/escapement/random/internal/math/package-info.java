/**
 * The special functions behind the distributions. Hipparchus's lose their digits in a far tail, and other libraries' rest on
 * {@code Math.log} and {@code Math.exp}, whose last digit depends on the processor.
 */
@NullMarked
package dev.escapement.random.internal.math;

import org.jspecify.annotations.NullMarked;
