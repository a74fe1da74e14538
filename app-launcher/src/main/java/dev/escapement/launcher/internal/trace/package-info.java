/** Shows a replication event by event: as a table, as JSON lines, for Perfetto, or under the debugger. */
@NullMarked
package dev.escapement.launcher.internal.trace;

import org.jspecify.annotations.NullMarked;
