/** A dynamic system as both models state it: numbered variables, and the rules that give them their values. */
@NullMarked
package dev.escapement.dynamics.internal.system;

import org.jspecify.annotations.NullMarked;
