package dev.escapement.engine.internal.experiment;

import dev.escapement.engine.internal.study.Outcome;
import dev.escapement.engine.internal.study.Stage;
import dev.escapement.engine.internal.study.Study;
import dev.escapement.engine.internal.study.Work;
import java.util.function.BiConsumer;

/** Whatever does a study's work: threads, a cluster, or a journal of what was done before. */
public interface Workers {
    /**
     * Does a stage's work, and hands each outcome to {@code fold}: in the stage's order, on the calling thread. If a
     * piece fails, those before it are folded and its exception is thrown.
     *
     * @throws InterruptedException when the calling thread is told to stop; the work under way is dropped
     */
    void perform(Study study, Stage stage, BiConsumer<Work, Outcome> fold) throws InterruptedException;
}
