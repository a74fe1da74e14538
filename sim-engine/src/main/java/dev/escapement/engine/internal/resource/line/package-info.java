/** Waiting lines under each discipline, and the structures behind them. None allocates for a job or looks through its items. */
@NullMarked
package dev.escapement.engine.internal.resource.line;

import org.jspecify.annotations.NullMarked;
