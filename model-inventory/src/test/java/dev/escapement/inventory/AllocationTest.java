package dev.escapement.inventory;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.api.input.Arrivals;
import dev.escapement.engine.Experiment;
import dev.escapement.inventory.internal.InventoryModel;
import dev.escapement.inventory.internal.policy.InventoryParameters;
import dev.escapement.random.Distributions;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Test
    void anEventAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        AtomicLong bytes = new AtomicLong();
        EventModel<InventoryParameters> measured = new EventModel<>() {
            @Override
            public String name() {
                return "measured";
            }

            @Override
            public void build(InventoryParameters parameters, Sim sim) {
                new InventoryModel().build(parameters, sim);
                sim.event("warm", () -> bytes.set(-threads.getCurrentThreadAllocatedBytes()))
                        .at(1000);
                sim.event("done", () -> bytes.addAndGet(threads.getCurrentThreadAllocatedBytes()))
                        .at(100_000);
            }
        };

        Experiment.of(
                        measured,
                        new Item(Arrivals.poisson(2))
                                .size(Distributions.exponential(2))
                                .lead(Distributions.exponential(3))
                                .continuous()
                                .lots(10, 4)
                                .parameters())
                .until(100_001)
                .replications(1)
                .run();

        assertTrue(bytes.get() >= 0 && bytes.get() < 50_000, bytes + " bytes in over 100,000 events");
    }
}
