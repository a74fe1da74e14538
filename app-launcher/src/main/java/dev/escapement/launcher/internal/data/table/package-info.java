/** Files as rows of cells: delimited text and the sheets of a workbook. */
@NullMarked
package dev.escapement.launcher.internal.data.table;

import org.jspecify.annotations.NullMarked;
