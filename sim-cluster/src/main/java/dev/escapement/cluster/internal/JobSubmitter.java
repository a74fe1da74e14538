package dev.escapement.cluster.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Makes Spark jobs of the tasks as they come, and reports each delivery as soon as it is in. */
final class JobSubmitter {
    /** Tasks that come within this time share a job, so a cluster of any size sees 50 jobs a second at most. */
    private static final long GATHER_MILLIS = 20;

    private static final long IDLE_MILLIS = 250;

    private final JavaSparkContext spark;
    private final Broadcast<Sandbox> sandbox;
    private final Reports reports;

    @SuppressWarnings("ArrayRecordComponent") // Tasks are passed on, and never compared.
    record Task(long ticket, byte[] bytes) {}

    JobSubmitter(JavaSparkContext spark, Sandbox sandbox, Reports reports) {
        this.spark = spark;
        this.sandbox = spark.broadcast(sandbox);
        this.reports = reports;
    }

    /** Goes on until the process ends. */
    void serve(BlockingQueue<Task> tasks) throws InterruptedException {
        while (!spark.sc().isStopped()) {
            reports.slots(slots());
            Task first = tasks.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
            if (first != null) {
                Thread.sleep(GATHER_MILLIS);
                List<Task> job = new ArrayList<>(List.of(first));
                tasks.drainTo(job);
                submit(job);
            }
        }
        reports.failure("the master ended the job");
    }

    /** The driver is listed among the executors, and with a local master it is the only one. */
    private int slots() {
        boolean hasExecutors = spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1;
        return hasExecutors ? spark.defaultParallelism() : 0;
    }

    private void submit(List<Task> job) {
        JavaRDD<byte[]> partitions =
                spark.parallelize(job.stream().map(Task::bytes).toList(), job.size());
        List<Object> all = IntStream.range(0, job.size())
                .<Object>mapToObj(Integer::valueOf)
                .toList();
        SimpleFutureAction<BoxedUnit> running = spark.sc()
                .submitJob(
                        partitions.rdd(),
                        new Perform(sandbox),
                        CollectionConverters.asScala(all).toSeq(),
                        (index, delivery) -> {
                            reports.delivery(job.get((Integer) index).ticket(), delivery);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        running.failed()
                .foreach(
                        failure -> {
                            reports.failure(failure);
                            return BoxedUnit.UNIT;
                        },
                        ExecutionContext.global());
    }

    /** What an executor does with a partition, which holds one task. */
    private static final class Perform extends AbstractFunction1<Iterator<byte[]>, byte[]> implements Serializable {
        private final Broadcast<Sandbox> sandbox;

        Perform(Broadcast<Sandbox> sandbox) {
            this.sandbox = sandbox;
        }

        @Override
        public byte[] apply(Iterator<byte[]> partition) {
            return sandbox.value().perform(partition.next());
        }
    }
}
