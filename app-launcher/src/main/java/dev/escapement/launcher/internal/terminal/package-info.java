/** The standard streams, and the plain forms in which commands write to them: tables, estimates and JSON. */
@NullMarked
package dev.escapement.launcher.internal.terminal;

import org.jspecify.annotations.NullMarked;
