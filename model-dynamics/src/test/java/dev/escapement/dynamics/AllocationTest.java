package dev.escapement.dynamics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.dynamics.internal.equations.EquationsModel;
import dev.escapement.dynamics.internal.equations.EquationsParameters;
import dev.escapement.engine.Experiment;
import dev.escapement.random.Distributions;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Test
    void evaluatingTheEquationsAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        AtomicLong bytes = new AtomicLong();
        EventModel<EquationsParameters> measured = new EventModel<>() {
            @Override
            public String name() {
                return "measured";
            }

            @Override
            public void build(EquationsParameters parameters, Sim sim) {
                new EquationsModel().build(parameters, sim);
                sim.event("warm", () -> bytes.set(-threads.getCurrentThreadAllocatedBytes()))
                        .at(1000);
                sim.event("done", () -> bytes.addAndGet(threads.getCurrentThreadAllocatedBytes()))
                        .at(100_000);
            }
        };

        Experiment.of(
                        measured,
                        Equations.discrete()
                                .noise("e", Distributions.exponential(1))
                                .state("x", "0", "x + y")
                                .output("y", "max(e, 0.1)")
                                .when("cut", "x > 3", "x: 0")
                                .parameters())
                .until(100_001)
                .replications(1)
                .run();

        assertTrue(bytes.get() >= 0 && bytes.get() < 50_000, bytes + " bytes in over 100,000 events");
    }
}
