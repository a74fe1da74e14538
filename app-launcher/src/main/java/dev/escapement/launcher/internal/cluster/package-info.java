/** Work on a Spark cluster, without a line of Spark: its driver is another process, and only bytes go there and back. */
@NullMarked
package dev.escapement.launcher.internal.cluster;

import org.jspecify.annotations.NullMarked;
