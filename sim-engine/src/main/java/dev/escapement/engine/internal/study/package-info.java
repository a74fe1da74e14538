/** What all experiments share, with a clock or without: pieces of work, and the way from their figures to estimates and a decision. */
@NullMarked
package dev.escapement.engine.internal.study;

import org.jspecify.annotations.NullMarked;
