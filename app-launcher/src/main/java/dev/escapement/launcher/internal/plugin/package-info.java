/** Finds the installed models. */
@NullMarked
package dev.escapement.launcher.internal.plugin;

import org.jspecify.annotations.NullMarked;
