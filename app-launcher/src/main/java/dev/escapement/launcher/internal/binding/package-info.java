/** The means of turning a YAML tree into checked values: the {@link dev.escapement.launcher.internal.binding.Shape} of a type, and the {@link dev.escapement.launcher.internal.binding.Site} at which it is bound. */
@NullMarked
package dev.escapement.launcher.internal.binding;

import org.jspecify.annotations.NullMarked;
