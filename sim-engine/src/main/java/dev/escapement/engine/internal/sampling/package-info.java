/** Where each trial stands in an experiment, and how its inputs are drawn: at random, stratified, mirrored or correlated. */
@NullMarked
package dev.escapement.engine.internal.sampling;

import org.jspecify.annotations.NullMarked;
