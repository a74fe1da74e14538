/** What all the distributions share: their contract, the checks of their parameters, and tables built on demand. */
@NullMarked
package dev.escapement.random.internal.law;

import org.jspecify.annotations.NullMarked;
