/** The entry point of the {@code sim} command. */
@NullMarked
package dev.escapement.launcher;

import org.jspecify.annotations.NullMarked;
