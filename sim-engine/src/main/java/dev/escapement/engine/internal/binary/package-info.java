/** Values as bytes, exact to the bit: the letters in which outcomes are kept by a journal and sent by a cluster. */
@NullMarked
package dev.escapement.engine.internal.binary;

import org.jspecify.annotations.NullMarked;
