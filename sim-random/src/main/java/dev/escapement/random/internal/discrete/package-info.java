/** The distributions on separate values: constants, lists, counts and replayed data. Their parameters have been checked. */
@NullMarked
package dev.escapement.random.internal.discrete;

import org.jspecify.annotations.NullMarked;
