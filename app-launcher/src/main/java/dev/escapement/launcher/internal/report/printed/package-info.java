/** Results on standard output, above all as text for a person. */
@NullMarked
package dev.escapement.launcher.internal.report.printed;

import org.jspecify.annotations.NullMarked;
