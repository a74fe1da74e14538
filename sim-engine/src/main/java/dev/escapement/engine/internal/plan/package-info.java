/** An experiment as it is asked for: a model, its alternatives, and how each is to be run and measured. */
@NullMarked
package dev.escapement.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
