package org.cubeandconquer.spark.driver;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.spark.executor.Batch;
import org.cubeandconquer.spark.executor.BatchReport;
import org.cubeandconquer.spark.executor.BroadcastFormula;
import org.cubeandconquer.spark.executor.ExecutorSettings;
import org.cubeandconquer.spark.executor.JobTasks;

/**
 * All that is asked of Spark. Each batch is a job of one task, so none waits for another. A batch
 * has no effect but its result, of which Spark delivers one however often it runs the task.
 */
public final class Cluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Duration RECOUNT = Duration.ofMillis(200);

  private final JavaSparkContext spark;
  private final Broadcast<BroadcastFormula> formula;

  private final Supplier<Integer> slots =
      Suppliers.memoizeWithExpiration(this::countSlots, RECOUNT);

  /** Broadcasts a formula in the JVM's Spark context, which is started if there is none. */
  public Cluster(Formula formula, ExecutorSettings settings) {
    spark = context();
    this.formula = spark.broadcast(new BroadcastFormula(formula, settings, threads(spark)));
  }

  private static int threads(JavaSparkContext spark) {
    return (int) Math.max(1, spark.getConf().getDouble("spark.task.cpus", 1));
  }

  /**
   * Starts some tasks of a job's round, each as a task of Spark's. One that runs again carries on
   * from the job's folder. Cancelling the future stops them.
   */
  public static Future<?> startTasks(Path folder, int round, List<Integer> tasks) {
    JavaSparkContext spark = context();
    JobTasks work = new JobTasks(folder.toAbsolutePath().toString(), round, threads(spark));
    return spark.parallelize(tasks, tasks.size()).foreachAsync(new FolderTask(work));
  }

  /** Returns if tasks that have ended did so well, and otherwise says why not. */
  public static void requireSuccess(Future<?> done) {
    try {
      Futures.getDone(done);
    } catch (ExecutionException e) {
      throw failure("Spark gave up a task", e);
    }
  }

  private static JavaSparkContext context() {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.app.name", "CCC")
            .setIfMissing("spark.master", "local[*]");
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    }
    try {
      return JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(conf));
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw failure("Spark cannot start", e);
    }
  }

  /** Returns how many tasks can run at once. It changes as executors come and go. */
  int slots() {
    return slots.get();
  }

  /** Spark's own count: for each executor, its cores over {@code spark.task.cpus}. */
  private int countSlots() {
    SparkContext scala = spark.sc();
    return Math.max(
        1, scala.maxNumConcurrentTasks(scala.resourceProfileManager().defaultResourceProfile()));
  }

  /** Starts a batch. Cancelling the future stops the solver, which polls Spark's flag. */
  Future<List<byte[]>> submit(Batch batch) {
    try {
      return spark.parallelize(List.of(0), 1).map(new BatchTask(formula, batch)).collectAsync();
    } catch (IllegalStateException e) {
      throw failure("Spark has stopped", e);
    }
  }

  /** Returns the report of a batch that is done. */
  static BatchReport reportOf(Future<List<byte[]>> done) {
    try {
      return BatchReport.of(Objects.requireNonNull(Futures.getDone(done)).get(0));
    } catch (ExecutionException e) {
      throw failure("Spark gave up a batch of cubes", e);
    }
  }

  /** Spark's own messages run to many lines and hold stack traces. */
  private static SolverException failure(String what, Exception thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String why = Objects.toString(cause.getMessage(), cause.toString());
    if (cause instanceof OutOfMemoryError) {
      why = "out of memory; raise spark.executor.memory";
    }
    return new SolverException(what + ": " + why.lines().findFirst().orElse(""), thrown);
  }

  /** Lets the executors drop the formula and their solvers. The context is left running. */
  @Override
  public void close() {
    if (!spark.sc().isStopped()) {
      formula.unpersist(false);
    }
  }

  private record FolderTask(JobTasks work) implements VoidFunction<Integer> {
    @Override
    public void call(Integer task) throws IOException {
      work.run(task, TaskContext.get()::isInterrupted);
    }
  }

  private record BatchTask(Broadcast<BroadcastFormula> formula, Batch batch)
      implements Function<Integer, byte[]> {
    @Override
    public byte[] call(Integer unused) {
      return formula.value().solve(batch, TaskContext.get()::isInterrupted).toBytes();
    }
  }
}
