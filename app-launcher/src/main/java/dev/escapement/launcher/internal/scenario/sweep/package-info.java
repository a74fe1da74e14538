/** The alternatives of a scenario: named overrides, swept values, and every combination of them. */
@NullMarked
package dev.escapement.launcher.internal.scenario.sweep;

import org.jspecify.annotations.NullMarked;
