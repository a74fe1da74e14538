package dev.escapement.dynamics.internal.run;

import dev.escapement.api.Sim;
import dev.escapement.api.input.Variate;
import dev.escapement.dynamics.internal.system.DynamicSystem.Draw;
import dev.escapement.dynamics.internal.system.Frame;
import java.util.List;

/** Random variables, each on a stream of its own. */
final class Draws {
    private final Frame frame;
    private final Draw[] draws;
    private final Variate[] variates;

    Draws(List<Draw> draws, Frame frame, Sim sim) {
        this.frame = frame;
        this.draws = draws.toArray(Draw[]::new);
        variates = draws.stream()
                .map(draw -> sim.variate(draw.path(), draw.distribution()))
                .toArray(Variate[]::new);
    }

    void drawAll() {
        drawShown();
        drawUnshown();
    }

    /** Draws those that an output reads, which need a value before any step or event does. */
    void drawShown() {
        draw(true);
    }

    void drawUnshown() {
        draw(false);
    }

    private void draw(boolean shown) {
        for (int i = 0; i < draws.length; i++) {
            if (draws[i].shown() == shown) {
                frame.set(draws[i].slot(), variates[i].next());
            }
        }
    }
}
