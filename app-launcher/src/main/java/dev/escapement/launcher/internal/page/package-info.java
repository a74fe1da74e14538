/** What all HTML pages share: one file that opens offline, with its tiles, tables, chart data and scripts. */
@NullMarked
package dev.escapement.launcher.internal.page;

import org.jspecify.annotations.NullMarked;
