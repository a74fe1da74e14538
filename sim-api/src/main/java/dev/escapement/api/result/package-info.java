/** What an experiment found, and what a model adds to it. A figure that is undefined is NaN here, and {@code null} in JSON. */
@NullMarked
package dev.escapement.api.result;

import org.jspecify.annotations.NullMarked;
