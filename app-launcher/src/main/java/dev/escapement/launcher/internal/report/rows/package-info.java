/** Results as tidy rows, and the CSV files and sheets that hold them. */
@NullMarked
package dev.escapement.launcher.internal.report.rows;

import org.jspecify.annotations.NullMarked;
