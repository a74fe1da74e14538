/** An experiment's results for people and programs: text, JSON and CSV, on the terminal and in a folder. */
@NullMarked
package dev.escapement.launcher.internal.report;

import org.jspecify.annotations.NullMarked;
