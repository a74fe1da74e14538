/** The plugin with the models {@code queue}, {@code network} and {@code process}. */
@NullMarked
package dev.escapement.queue;

import org.jspecify.annotations.NullMarked;
