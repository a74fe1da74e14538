/** A model without a clock as a spreadsheet: what it declares, the order of its formulas, and their columns of values. */
@NullMarked
package dev.escapement.engine.internal.worksheet;

import org.jspecify.annotations.NullMarked;
