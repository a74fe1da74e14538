package dev.escapement.inventory.internal;

import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.api.parameter.Faults;
import dev.escapement.api.result.Analysis;
import dev.escapement.api.result.Digits;
import dev.escapement.api.result.Term;
import dev.escapement.api.result.Term.Unit;
import dev.escapement.inventory.internal.policy.InventoryParameters;
import dev.escapement.inventory.internal.policy.InventoryParameters.Shortage;
import dev.escapement.inventory.internal.policy.Policy;
import dev.escapement.inventory.internal.stock.Inventory;
import dev.escapement.inventory.internal.theory.LongRun;
import java.util.List;

/** One stocked item under a reorder policy. */
public final class InventoryModel implements EventModel<InventoryParameters> {
    @Override
    public String name() {
        return "inventory";
    }

    @Override
    public String description() {
        return "One stocked item under a reorder policy: its costs, stock and service.";
    }

    @Override
    public void check(InventoryParameters parameters, Faults faults) {
        Double upTo = parameters.orderUpTo();
        if (upTo == null && parameters.orderQuantity() == null) {
            faults.add("", "needs order_up_to, for an (s, S) policy, or order_quantity, for an (r, Q) policy.");
        } else if (upTo != null && parameters.orderQuantity() != null) {
            faults.add(
                    "order_quantity",
                    "cannot go with order_up_to: an order fills up to a level, or is of fixed lots. Leave one of them out.");
        } else if (upTo != null && upTo < parameters.reorderPoint()) {
            faults.add(
                    "order_up_to",
                    "is " + Digits.of(upTo) + ", below the reorder_point of " + Digits.of(parameters.reorderPoint())
                            + "; make it that much or more. In a sweep, 'where: order_up_to > reorder_point' leaves such pairs out.");
        } else if (parameters.shortage() == Shortage.LOST_SALES && parameters.openingLevel() < 0) {
            faults.add(
                    "initial_level",
                    "is " + Digits.of(parameters.openingLevel())
                            + ", an opening backlog, but with lost_sales nothing is ever owed; make it 0 or more, or use 'shortage: backlog'.");
        }
    }

    @Override
    public void build(InventoryParameters parameters, Sim sim) {
        Inventory.build(parameters, sim);
    }

    @Override
    public boolean endsByItself(InventoryParameters parameters) {
        return true;
    }

    @Override
    public void analyse(InventoryParameters parameters, Analysis analysis) {
        Policy policy = parameters.policy();
        boolean losesSales = parameters.shortage() == Shortage.LOST_SALES;
        analysis.note(policy.name() + " under " + (parameters.isReviewedContinuously() ? "continuous" : "periodic")
                + " review, with " + (losesSales ? "lost sales." : "a backlog."));
        if (losesSales && policy.order(0) == 0) {
            analysis.note(
                    "It never orders: with lost sales the stock position stays at 0 or above, which does not meet the"
                            + " reorder_point. Raise that, or for a point of 0 use 'order_when: at_or_below'.");
        }
        // Never running short is no fault. A backlog of which nothing was ever completed is worth the warning.
        if (!losesSales && (analysis.estimate("backlog") == 0 || !Double.isNaN(analysis.estimate("backorder_wait")))) {
            analysis.notApplicable("backorder_wait");
        }
        LongRun.of(parameters).ifPresent(longRun -> longRun.addTo(analysis, parameters));
    }

    @Override
    public List<Term> glossary() {
        return List.of(
                new Term("total_cost", Unit.RATE, "The ordering, holding and shortage costs together, a time unit."),
                new Term(
                        "ordering_cost",
                        Unit.RATE,
                        "Setup and unit costs a time unit. An order is paid when it is placed."),
                new Term("holding_cost", Unit.RATE, "The cost of what is on hand, a time unit."),
                new Term("shortage_cost", Unit.RATE, "The cost of the backlog or of lost sales, a time unit."),
                new Term("level", "What is on hand, less the backlog."),
                new Term("on_hand", "The items on the shelf."),
                new Term("backlog", "The items that are owed to customers."),
                new Term("on_order", "The items that are ordered and not yet received."),
                new Term("orders", "The orders placed."),
                new Term("fill_rate", Unit.SHARE, "The share of the items demanded that were handed over at once."),
                new Term(
                        "cycle_service",
                        Unit.SHARE,
                        "The share of receipts that find no shortage since the receipt before."),
                new Term(
                        "backorder_wait",
                        Unit.TIME,
                        "How long a demand that was short waited to be completed. Only with a backlog."),
                new Term(
                        "demand",
                        "A customer takes what is on hand; the rest is owed or lost. A continuous review follows at once."),
                new Term(
                        "review", "The stock position is compared with the reorder point, and an order may be placed."),
                new Term("receipt", "An order comes in, and fills the oldest backlog first."));
    }
}
