/** The {@code state_space} model: linear systems, with their eigenvalues and equilibrium. */
@NullMarked
package dev.escapement.dynamics.internal.linear;

import org.jspecify.annotations.NullMarked;
