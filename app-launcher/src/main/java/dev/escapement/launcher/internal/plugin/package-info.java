/** Finds the plugins, built in and outside, and wires their models and listeners with Guice. */
@NullMarked
package dev.escapement.launcher.internal.plugin;

import org.jspecify.annotations.NullMarked;
