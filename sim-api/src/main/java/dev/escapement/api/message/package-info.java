/** What listeners hear on the bus. Messages come from one thread, in an order that does not depend on the thread count. */
@NullMarked
package dev.escapement.api.message;

import org.jspecify.annotations.NullMarked;
