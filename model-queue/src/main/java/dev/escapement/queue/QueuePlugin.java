package dev.escapement.queue;

import dev.escapement.api.Model;
import dev.escapement.api.ModelPlugin;
import dev.escapement.queue.internal.network.NetworkModel;
import dev.escapement.queue.internal.process.ProcessModel;
import dev.escapement.queue.internal.queue.QueueModel;
import java.util.List;

/** Offers the models of service systems. */
public final class QueuePlugin implements ModelPlugin {
    /** For the service loader. */
    public QueuePlugin() {}

    @Override
    public List<Class<? extends Model<?>>> models() {
        return List.of(QueueModel.class, NetworkModel.class, ProcessModel.class);
    }
}
