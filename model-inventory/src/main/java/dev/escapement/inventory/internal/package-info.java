/** The inventory model as the framework sees it. Its keys, its events and its theory are each a package below. */
@NullMarked
package dev.escapement.inventory.internal;

import org.jspecify.annotations.NullMarked;
