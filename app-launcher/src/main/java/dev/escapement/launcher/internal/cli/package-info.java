/** The commands: each reads its flags, calls the packages that do the work, and ends with an exit status. */
@NullMarked
package dev.escapement.launcher.internal.cli;

import org.jspecify.annotations.NullMarked;
