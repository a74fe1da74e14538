package com.example.simulation;

import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;

final class SingleServerModel implements EventModel<SingleServer.Parameters> {
    @Override
    public String name() {
        return "single_server";
    }

    @Override
    public String description() {
        return "The textbook's single-server queue.";
    }

    @Override
    public void build(SingleServer.Parameters parameters, Sim sim) {
        new SingleServer(parameters, sim);
    }
}
