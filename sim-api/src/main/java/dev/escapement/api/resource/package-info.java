/** Servers and the line that waits for them. Start at {@link dev.escapement.api.resource.Resource}. */
@NullMarked
package dev.escapement.api.resource;

import org.jspecify.annotations.NullMarked;
