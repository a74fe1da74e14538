/** One replication: demands, reviews and receipts, and the stock that they move. */
@NullMarked
package dev.escapement.inventory.internal.stock;

import org.jspecify.annotations.NullMarked;
