/** The statistics of a running replication. Each keeps only a sum and a weight; anything more is a probe that was asked for. */
@NullMarked
package dev.escapement.engine.internal.statistic;

import org.jspecify.annotations.NullMarked;
