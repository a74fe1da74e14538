/** The plugin that offers the models without a clock. */
@NullMarked
package dev.escapement.montecarlo;

import org.jspecify.annotations.NullMarked;
