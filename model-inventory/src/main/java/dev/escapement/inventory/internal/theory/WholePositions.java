package dev.escapement.inventory.internal.theory;

import dev.escapement.inventory.internal.policy.InventoryParameters;
import java.util.Objects;
import java.util.Optional;

/**
 * A policy under which the stock position is always a whole number.
 *
 * @param trigger the highest position that calls for an order
 * @param top the position to which an order from there leads
 */
record WholePositions(double trigger, double top) {
    static Optional<WholePositions> of(InventoryParameters parameters) {
        Double upTo = parameters.orderUpTo();
        double trigger = parameters.orderWhen().highestWhole(parameters.reorderPoint());
        if (upTo != null) {
            // The first order wipes out any fraction in the opening stock.
            return isWhole(upTo)
                    ? Optional.of(new WholePositions(Math.min(trigger, upTo - 1), upTo))
                    : Optional.empty();
        }
        double lot = Objects.requireNonNull(parameters.orderQuantity());
        boolean whole = isWhole(lot)
                && isWhole(parameters.openingLevel())
                && parameters.openOrders().stream().allMatch(open -> isWhole(open.quantity()));
        return whole ? Optional.of(new WholePositions(trigger, trigger + lot)) : Optional.empty();
    }

    /** How many positions there are after a review. */
    double span() {
        return top - trigger;
    }

    private static boolean isWhole(double quantity) {
        return quantity == Math.rint(quantity);
    }
}
