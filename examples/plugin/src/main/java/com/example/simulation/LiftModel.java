package com.example.simulation;

import dev.escapement.api.EventModel;
import dev.escapement.api.Sim;
import dev.escapement.api.result.Term;
import java.util.List;

final class LiftModel implements EventModel<Lift.Parameters> {
    @Override
    public String name() {
        return "lift";
    }

    @Override
    public String description() {
        return "One lift, which keeps its direction for as long as anyone needs it to.";
    }

    @Override
    public void build(Lift.Parameters parameters, Sim sim) {
        new Lift(parameters, sim);
    }

    @Override
    public boolean endsByItself(Lift.Parameters parameters) {
        return true;
    }

    @Override
    public List<Term> glossary() {
        return List.of(
                new Term("wait", Term.Unit.TIME, "From calling the lift to stepping into it."),
                new Term("journey", Term.Unit.TIME, "From calling the lift to stepping out of it."));
    }
}
