/** Contests between Escapement and its peers. Each entrant runs in a process of its own, the entrants take turns, and every answer is checked. */
@NullMarked
package dev.escapement.benchmarks;

import org.jspecify.annotations.NullMarked;
