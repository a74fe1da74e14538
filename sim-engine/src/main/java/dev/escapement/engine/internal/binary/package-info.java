/** The one binary form of work and outcomes, in which a journal keeps them and a cluster sends them. */
@NullMarked
package dev.escapement.engine.internal.binary;

import org.jspecify.annotations.NullMarked;
