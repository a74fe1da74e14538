/** From a scenario's text to a checked plan, or to a list of all its faults. */
@NullMarked
package dev.escapement.launcher.internal.scenario;

import org.jspecify.annotations.NullMarked;
