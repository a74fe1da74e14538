/** The plugin that offers the {@code state_space} and {@code equations} models. */
@NullMarked
package dev.escapement.dynamics;

import org.jspecify.annotations.NullMarked;
