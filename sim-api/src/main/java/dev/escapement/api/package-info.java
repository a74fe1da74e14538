/** What a model is written against. Start at {@link dev.escapement.api.EventModel} and {@link dev.escapement.api.Sim}. */
@NullMarked
package dev.escapement.api;

import org.jspecify.annotations.NullMarked;
