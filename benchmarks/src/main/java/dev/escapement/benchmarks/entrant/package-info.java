/** The work that is timed: Escapement as it is shipped, and each peer written as its own documentation teaches. */
@NullMarked
package dev.escapement.benchmarks.entrant;

import org.jspecify.annotations.NullMarked;
