/** The experiment on a model without a clock: blocks of trials, folded into sections, estimates and tables. */
@NullMarked
package dev.escapement.engine.internal.trial;

import org.jspecify.annotations.NullMarked;
