package com.example.simulation;

import dev.escapement.api.Event;
import dev.escapement.api.Sim;
import dev.escapement.api.State;
import dev.escapement.api.Tally;
import dev.escapement.api.input.Arrivals;
import dev.escapement.api.input.Variate;
import dev.escapement.api.parameter.Default;
import dev.escapement.api.parameter.Description;
import dev.escapement.api.parameter.Example;
import dev.escapement.api.parameter.Range;
import java.util.ArrayList;
import java.util.List;

/** A lift that sweeps up and down. It takes on those who are going its way, and turns when nobody needs it further on. */
final class Lift {
    record Parameters(
            @Description("How many floors there are; the lowest is 0.") @Range(min = 2, max = 200) @Default("10")
            int floors,

            @Description("How many fit into the car.") @Range(min = 1) @Default("8")
            int capacity,

            @Description("The time from one floor to the next.") @Range(above = 0) @Default("2")
            double travel,

            @Description("The time that a stop adds.") @Range(min = 0) @Default("8")
            double doors,

            @Description("When passengers call the lift.") @Example("{rate: 0.05, until: 3600}")
            Arrivals passengers) {}

    private record Passenger(long number, double calledAt, int from, int to) {}

    private final Parameters lift;
    private final Sim sim;
    private final Variate route;
    private final Event atFloor;
    private final Tally wait, journey;
    private final State floor;
    private final List<Passenger> onLandings = new ArrayList<>();
    private final List<Passenger> inCar = new ArrayList<>();
    private int direction = 1;
    private int nextFloor;
    private boolean idle = true;

    Lift(Parameters parameters, Sim sim) {
        this.lift = parameters;
        this.sim = sim;
        route = sim.uniforms("route");
        wait = sim.tally("wait");
        journey = sim.tally("journey");
        floor = sim.state("floor");
        sim.state("waiting", onLandings::size);
        sim.state("riding", inCar::size);
        atFloor = sim.event("at_floor", this::reachFloor);
        sim.arrivals("passengers", parameters.passengers(), sim.event("call", this::call));
    }

    private void call() {
        int from = (int) (route.next() * lift.floors());
        int to = (from + 1 + (int) (route.next() * (lift.floors() - 1))) % lift.floors();
        onLandings.add(new Passenger(sim.newEntity(), sim.now(), from, to));
        sim.note(() -> "from floor " + from + " to " + to);
        if (idle) {
            idle = false;
            atFloor.after(0);
        }
    }

    private void reachFloor() {
        int here = nextFloor;
        floor.set(here);
        boolean anyLeft = inCar.removeIf(passenger -> alights(passenger, here));
        if (inCar.isEmpty() && onLandings.stream().noneMatch(passenger -> needsItOnward(passenger, here))) {
            direction = -direction;
        }
        boolean anyEntered = onLandings.removeIf(passenger -> boards(passenger, here));
        idle = inCar.isEmpty() && onLandings.isEmpty();
        if (!idle) {
            nextFloor = here + direction;
            atFloor.after(lift.travel() + (anyLeft || anyEntered ? lift.doors() : 0));
        }
    }

    private boolean alights(Passenger passenger, int here) {
        if (passenger.to() != here) {
            return false;
        }
        sim.concerns(passenger.number());
        journey.add(sim.now() - passenger.calledAt());
        return true;
    }

    private boolean boards(Passenger passenger, int here) {
        if (passenger.from() != here || !isAhead(passenger.to(), here) || inCar.size() == lift.capacity()) {
            return false;
        }
        sim.concerns(passenger.number());
        wait.add(sim.now() - passenger.calledAt());
        inCar.add(passenger);
        return true;
    }

    private boolean needsItOnward(Passenger passenger, int here) {
        return isAhead(passenger.from() == here ? passenger.to() : passenger.from(), here);
    }

    private boolean isAhead(int other, int here) {
        return Integer.signum(other - here) == direction;
    }
}
