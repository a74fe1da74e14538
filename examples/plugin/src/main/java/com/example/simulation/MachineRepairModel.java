package com.example.simulation;

import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.api.input.Distribution;
import dev.escapement.api.result.Analysis;
import dev.escapement.api.result.Theory;
import jakarta.inject.Inject;

final class MachineRepairModel implements EventModel<Workshop.Parameters> {
    private final Tariff tariff;

    @Inject
    MachineRepairModel(Tariff tariff) {
        this.tariff = tariff;
    }

    @Override
    public String name() {
        return "machine_repair";
    }

    @Override
    public String description() {
        return "Machines that break down in the middle of a job, and the mechanics who repair them.";
    }

    @Override
    public void build(Workshop.Parameters parameters, Sim sim) {
        new Workshop(parameters, tariff, sim);
    }

    /** With exponential times, the number of machines down is a birth-and-death process. */
    @Override
    public void analyse(Workshop.Parameters shop, Analysis analysis) {
        if (shop.uptime().shape() != Distribution.Shape.EXPONENTIAL
                || shop.repair().shape() != Distribution.Shape.EXPONENTIAL) {
            return;
        }
        double ratio = shop.repair().mean() / shop.uptime().mean();
        double weight = 1;
        double total = 1;
        double sum = 0;
        for (int down = 1; down <= shop.machines(); down++) {
            weight *= ratio * (shop.machines() - down + 1) / Math.min(down, shop.mechanics());
            total += weight;
            sum += down * weight;
        }
        analysis.theory("down", Theory.steadyState(sum / total, "finite-source queue"));
    }
}
