package dev.escapement.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.escapement.api.Sim;
import dev.escapement.api.resource.Job;
import dev.escapement.api.resource.JobClass;
import dev.escapement.api.resource.Resource;
import dev.escapement.api.resource.Servers;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A line in order of arrival takes short cuts. One by priority, where all are equal, does the same the long way. */
class ShortCutTest {
    /** Sends, blocks and releases jobs at random, also from inside the resource's calls, and notes all that it sees. */
    private static final class Meddler {
        private final Sim sim;
        private final Resource desk;
        private final List<JobClass> classes;
        private final SplittableRandom random;
        private final int mostUnits;
        private final List<String> log;
        private final List<Job> holders = new ArrayList<>();
        private int sent;

        Meddler(Sim sim, Servers servers, long seed, int mostUnits, List<String> log) {
            this.sim = sim;
            this.mostUnits = mostUnits;
            this.log = log;
            random = new SplittableRandom(seed);
            desk = sim.resource("desk", servers);
            classes = List.of(desk, desk.jobClass("a"), desk.jobClass("b"));
            desk.onRoom(() -> false, () -> note("room"));
            sim.event("visit", this::visit).at(0);
        }

        private void visit() {
            for (int i = 0; i < 6; i++) {
                send();
            }
        }

        private void meddle() {
            if (random.nextInt(3) == 0 && !holders.isEmpty()) {
                holders.remove(random.nextInt(holders.size())).release();
            }
            for (int left = random.nextInt(3); left > 0 && sent < 60; left--) {
                send();
            }
        }

        private void send() {
            int number = ++sent;
            Job job = classes.get(random.nextInt(3))
                    .job(number)
                    .length(random.nextInt(4))
                    .units(random.nextInt(4) == 0 ? mostUnits : 1)
                    .patience(random.nextBoolean() ? random.nextInt(4) : Double.POSITIVE_INFINITY)
                    .owner(owner(number));
            note(number + " " + (random.nextInt(8) == 0 ? job.withReservedPlace() : job).use());
        }

        private Job.Owner owner(int number) {
            return new Job.Owner() {
                @Override
                public void started(Job job) {
                    note(number + " started");
                    if (random.nextInt(3) == 0) {
                        job.release();
                    }
                    meddle();
                }

                @Override
                public void finished(Job job) {
                    note(number + " finished");
                    if (random.nextInt(4) == 0) {
                        job.block();
                        holders.add(job);
                    } else {
                        job.release();
                    }
                    meddle();
                }

                @Override
                public void abandoned() {
                    note(number + " abandoned");
                    meddle();
                }
            };
        }

        private void note(String what) {
            log.add(what + " at " + sim.now() + List.of(desk.busyServers(), desk.queueLength(), desk.hasRoom()));
        }
    }

    @Property(seed = "1", tries = 100)
    void ownersWhoMeddleCannotTellTheShortCutsFromTheLongWay(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int count,
            @ForAll @IntRange(min = 1, max = 6) int places,
            @ForAll boolean largeJobs) {
        Servers plain = Servers.of(count).withWaitingPlaces(places);
        int mostUnits = largeJobs ? count : 1;
        assertEquals(story(plain.with(Servers.Discipline.PRIORITY), seed, mostUnits), story(plain, seed, mostUnits));
    }

    /** Times are whole, so the figures at the end are exact. */
    private static List<String> story(Servers servers, long seed, int mostUnits) {
        List<String> log = new ArrayList<>();
        Sketch.of(sim -> new Meddler(sim, servers, seed, mostUnits, log))
                .until(64)
                .run()
                .alternatives()
                .get(0)
                .measures()
                .forEach((name, measure) ->
                        log.add(name + " " + measure.estimate().value()));
        return log;
    }
}
