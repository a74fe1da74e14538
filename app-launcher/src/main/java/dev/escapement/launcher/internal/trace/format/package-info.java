/** The forms of a trace: a table, one entity's story, JSON lines, and tracks for Perfetto. */
@NullMarked
package dev.escapement.launcher.internal.trace.format;

import org.jspecify.annotations.NullMarked;
