/** Checks a plan and carries it out: the study that suits its model, the workers, and the messages to listeners. */
@NullMarked
package dev.escapement.engine.internal.experiment;

import org.jspecify.annotations.NullMarked;
