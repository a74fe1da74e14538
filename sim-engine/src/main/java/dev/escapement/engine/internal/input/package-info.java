/** The random inputs of a replication: their streams, their draws, and arrivals. */
@NullMarked
package dev.escapement.engine.internal.input;

import org.jspecify.annotations.NullMarked;
