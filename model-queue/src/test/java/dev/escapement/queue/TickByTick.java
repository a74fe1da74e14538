package dev.escapement.queue;

import dev.escapement.api.resource.Servers;
import dev.escapement.api.resource.Servers.Breakdowns;
import dev.escapement.api.resource.Servers.Discipline;
import dev.escapement.api.resource.Servers.Preemption;
import dev.escapement.api.resource.Servers.ShiftEnd;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The rules of a shared line, written out slowly and obviously: no events, only a look at everyone at each whole time.
 * Breakdowns are constant, so all servers fail together.
 */
final class TickByTick {
    private static final class Person {
        final Day.Customer customer;
        final int number;
        int left;
        boolean started;

        Person(Day.Customer customer, int number) {
            this.customer = customer;
            this.number = number;
            left = customer.service();
        }
    }

    private final Day day;
    private final Servers rules;
    private final List<Person> line = new ArrayList<>();

    /** In the order in which they started. */
    private final List<Person> serving = new ArrayList<>();

    private final Map<String, Double> totals = new TreeMap<>();
    private int now;
    private int scheduled;
    private boolean broken;

    TickByTick(Day day) {
        this.day = day;
        rules = day.servers();
    }

    /** Sums over all customers or all time, by the formula that gives each in a measure. */
    Map<String, Double> run(int until) {
        for (long step = 0; now < until; now++) {
            broken = isBroken();
            if (broken) {
                List.copyOf(serving).stream().filter(person -> person.left > 0).forEach(this::displace);
            }
            if (now == rules.servers().start(step)) {
                changeShift((int) rules.servers().value(step++));
            }
            startWhoeverCan();
            departures();
            line.removeIf(this::abandons);
            arrivals();
            add("queue_length * end_time", line.size());
            add("busy_servers * end_time", serving.size());
            add("on_duty", Math.max(scheduled, serving.size()));
            serving.forEach(person -> person.left--);
        }
        return totals;
    }

    private boolean isBroken() {
        Breakdowns breakdowns = rules.breakdowns();
        return breakdowns != null
                && now % (breakdowns.uptime().mean() + breakdowns.repair().mean())
                        >= breakdowns.uptime().mean();
    }

    private void changeShift(int servers) {
        scheduled = servers;
        if (rules.shiftEnd() == ShiftEnd.INTERRUPT && serving.size() > servers) {
            List.copyOf(serving.subList(servers, serving.size())).stream()
                    .filter(person -> person.left > 0)
                    .forEach(this::displace);
        }
    }

    private void departures() {
        for (Person person : serving.stream().filter(each -> each.left == 0).toList()) {
            serving.remove(person);
            add("served", 1);
            add("sojourn.sum", now - person.customer.arrives());
            startWhoeverCan();
        }
    }

    private boolean abandons(Person person) {
        boolean leaves =
                day.impatient() && !person.started && now == person.customer.arrives() + person.customer.patience();
        add("abandoned", leaves ? 1 : 0);
        return leaves;
    }

    private void arrivals() {
        for (int number = 0; number < day.customers().size(); number++) {
            if (day.customers().get(number).arrives() == now) {
                Person person = new Person(day.customers().get(number), number);
                line.add(person);
                startWhoeverCan();
                if (line.stream().filter(each -> !each.started).count() > rules.room()) {
                    line.remove(person);
                    add("blocked", 1);
                }
            }
        }
    }

    private void startWhoeverCan() {
        while (!broken && !line.isEmpty()) {
            Person next = Collections.min(line, order());
            if (serving.size() == scheduled && scheduled > 0 && rules.preemption() != Preemption.NONE) {
                Person victim = serving.stream()
                        .reduce((one, later) -> one.customer.priority() > later.customer.priority() ? one : later)
                        .orElseThrow();
                if (victim.customer.priority() > next.customer.priority() && victim.left > 0) {
                    victim.left = rules.preemption() == Preemption.RESTART ? victim.customer.service() : victim.left;
                    displace(victim);
                }
            }
            if (serving.size() >= scheduled) {
                return;
            }
            line.remove(next);
            serving.add(next);
            add("delay.sum", next.started ? 0 : now - next.customer.arrives());
            next.started = true;
        }
    }

    private Comparator<Person> order() {
        Discipline discipline = rules.discipline();
        return Comparator.<Person>comparingInt(
                        person -> discipline == Discipline.PRIORITY ? person.customer.priority() : 0)
                .thenComparing(person -> !person.started)
                .thenComparingInt(person -> person.started
                        ? 0
                        : discipline == Discipline.SHORTEST_FIRST
                                ? person.customer.service()
                                : discipline == Discipline.LIFO ? -person.number : 0)
                .thenComparingInt(person -> person.number);
    }

    private void displace(Person person) {
        serving.remove(person);
        line.add(person);
    }

    private void add(String total, double amount) {
        totals.merge(total, amount, Double::sum);
    }
}
