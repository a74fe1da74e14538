/** The commands about models: listing and describing them, and starting a scenario or a plugin. */
@NullMarked
package dev.escapement.launcher.internal.cli.model;

import org.jspecify.annotations.NullMarked;
