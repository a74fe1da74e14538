/** Results for other programs: JSON, and the tidy rows of CSV files and the workbook. */
@NullMarked
package dev.escapement.launcher.internal.report.file;

import org.jspecify.annotations.NullMarked;
