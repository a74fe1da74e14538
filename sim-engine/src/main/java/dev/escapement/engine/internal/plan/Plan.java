package dev.escapement.engine.internal.plan;

import dev.escapement.api.Model;
import java.util.List;

/** A whole experiment. Everything that a replication does follows from this and its number. */
public record Plan<P extends Record>(Model<P> model, List<Alternative<P>> alternatives) {
    /** The first alternative's settings, for those that all alternatives {@linkplain RunSettings#canPairWith share}. */
    public RunSettings run() {
        return alternatives.get(0).run();
    }
}
