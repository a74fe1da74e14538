/** Writes the Maven project from which a new plugin starts. */
@NullMarked
package dev.escapement.launcher.internal.scaffold;

import org.jspecify.annotations.NullMarked;
