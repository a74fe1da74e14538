/** The inventory systems whose long run is known exactly. */
@NullMarked
package dev.escapement.inventory.internal.theory;

import org.jspecify.annotations.NullMarked;
