/** The {@code equations} model: nonlinear difference and differential equations, with noise and events. */
@NullMarked
package dev.escapement.dynamics.internal.equations;

import org.jspecify.annotations.NullMarked;
