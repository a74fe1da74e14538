/**
 * What a model is written against. Start at {@link dev.escapement.api.EventModel} and {@link dev.escapement.api.Sim},
 * or at {@link dev.escapement.api.TrialModel} for a model without a clock.
 */
@NullMarked
package dev.escapement.api;

import org.jspecify.annotations.NullMarked;
