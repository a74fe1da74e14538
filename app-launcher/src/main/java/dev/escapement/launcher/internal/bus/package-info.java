/** The bus that fans an experiment's messages out to its listeners. */
@NullMarked
package dev.escapement.launcher.internal.bus;

import org.jspecify.annotations.NullMarked;
