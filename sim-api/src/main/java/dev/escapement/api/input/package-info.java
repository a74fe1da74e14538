/** The values that parameters can hold beyond numbers and words: distributions, arrivals, schedules, data and formulas. */
@NullMarked
package dev.escapement.api.input;

import org.jspecify.annotations.NullMarked;
