/** The tests of a generator: five on its output, and the spectral test on an LCG's parameters. */
@NullMarked
package dev.escapement.random.internal.battery;

import org.jspecify.annotations.NullMarked;
