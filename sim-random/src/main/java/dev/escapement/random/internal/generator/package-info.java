/** The generators: two to rely on, and those that the textbooks teach with. Their parameters have been checked. */
@NullMarked
package dev.escapement.random.internal.generator;

import org.jspecify.annotations.NullMarked;
