/** Measures and objectives: formulas over the statistics of one replication, batch, period or set of trials. */
@NullMarked
package dev.escapement.engine.internal.measure;

import org.jspecify.annotations.NullMarked;
