/** The one implementation of a resource. A {@code Facility} takes each job through its life, and a {@code Layout} decides who starts where. */
@NullMarked
package dev.escapement.engine.internal.resource;

import org.jspecify.annotations.NullMarked;
