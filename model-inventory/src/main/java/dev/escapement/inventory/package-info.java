/** The plugin that offers the {@code inventory} model. */
@NullMarked
package dev.escapement.inventory;

import org.jspecify.annotations.NullMarked;
