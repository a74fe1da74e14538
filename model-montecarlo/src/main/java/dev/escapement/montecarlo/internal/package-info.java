/** Models without a clock: risk models written as formulas, and integrals. */
@NullMarked
package dev.escapement.montecarlo.internal;

import org.jspecify.annotations.NullMarked;
