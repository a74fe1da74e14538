package dev.escapement.dynamics.internal.run;

import dev.escapement.dynamics.internal.solver.Step;
import dev.escapement.dynamics.internal.system.Frame;
import java.util.function.ToDoubleFunction;

/**
 * Fails a run in which an event turns the system back from a threshold, but too feebly to get clear of it. The condition
 * then never turns true again, and a ball would sink through the floor unnoticed.
 */
final class Rebound {
    private enum Phase {
        IDLE,
        JUST_FIRED,
        TURNED_BACK
    }

    private final String name;
    private final ToDoubleFunction<double[]> margin;
    private final Frame frame;
    private Phase phase = Phase.IDLE;
    private double atEvent;

    Rebound(String name, ToDoubleFunction<double[]> margin, Frame frame) {
        this.name = name;
        this.margin = margin;
        this.frame = frame;
    }

    /** The event has happened, and its condition still holds. */
    void watch() {
        phase = Phase.JUST_FIRED;
        atEvent = frame.evaluate(margin);
    }

    void forget() {
        phase = Phase.IDLE;
    }

    /** Sees whether the first stretch after the event starts back towards the threshold. It leaves the frame anywhere. */
    void lookAt(Step step, double start, double end) {
        if (phase != Phase.JUST_FIRED) {
            return;
        }
        phase = Phase.IDLE;
        for (double ahead = (end - start) / 2; start + ahead > start && ahead > 1e-15 * (end - start); ahead /= 8) {
            step.load(start + ahead);
            if (sunk() < -0.01) {
                phase = Phase.TURNED_BACK;
            }
        }
    }

    void check(boolean conditionHolds) {
        if (!conditionHolds) {
            phase = Phase.IDLE;
        } else if (phase == Phase.TURNED_BACK && sunk() > 1) {
            throw new IllegalStateException(
                    "events pile up at one instant: " + name + " turned the system back, but too"
                            + " little for its condition to become false, so it would sink through. Let the model come to rest"
                            + " below some threshold, or end the run earlier");
        }
    }

    /** How much further past the threshold the margin is than at the event, as a share of that. */
    private double sunk() {
        return atEvent == 0 ? 0 : frame.evaluate(margin) / atEvent - 1;
    }
}
