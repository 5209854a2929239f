package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.engine.counting.Counting;
import org.cubeandconquer.engine.counting.SharedCounter;
import org.cubeandconquer.engine.run.Part;

/**
 * Counts the models of an {@link Enumeration} under assumptions, again and again. What one call has
 * learned makes the next faster. Calls from several threads take turns, and each has the
 * enumeration's limits. It keeps no journal, and holds nothing but memory.
 */
public final class ModelCounter {
  private final Supplier<Job> jobs;
  private final Formula formula;
  private final BitSet counted;
  private final BitSet assumable;
  private final long most;
  private SharedCounter shared;

  ModelCounter(Supplier<Job> jobs, Formula formula, BitSet counted, BitSet assumable, long most) {
    this.jobs = jobs;
    this.formula = formula;
    this.counted = counted;
    this.assumable = assumable;
    this.most = most;
    shared = new SharedCounter(formula, counted, assumable);
    rulesOf(jobs.get());
  }

  private static Part<CounterProvider> rulesOf(Job job) {
    checkArgument(
        job.recipe.theory() == null,
        "a counter cannot follow a theory; add the assumptions as clauses, and call count()");
    return job.recipe
        .counter()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no counter was found; put ccc-count on the module path or the class path"));
  }

  /** Counts the models in which some literals are true. */
  public ModelCount count(int... assumptions) {
    return count(Cube.of(assumptions));
  }

  /**
   * Counts the models in a cube, on all the solver's threads. After a limit, a call with the same
   * cube carries on.
   */
  public synchronized ModelCount count(Cube assumptions) {
    Job job = jobs.get();
    Counting counting = run(job, assumptions, Counting::finish);
    return ModelCount.of(counting.models(), BigInteger.ZERO, most, job.outcome(formula));
  }

  /**
   * Finds in how many of the models in a cube each variable is true. That takes a few times as long
   * as one count.
   *
   * @return that number for each variable that tells models apart and may be assumed; nothing if a
   *     limit was reached
   */
  public synchronized Optional<SortedMap<Integer, BigInteger>> countByVariable(Cube assumptions) {
    Job job = jobs.get();
    AtomicReference<Optional<IntFunction<BigInteger>>> found =
        new AtomicReference<>(Optional.empty());
    run(job, assumptions, counting -> found.set(counting.countByVariable()));
    // It throws if the run has failed.
    job.outcome(formula);
    ImmutableSortedSet<Integer> variables =
        ImmutableSortedSet.copyOf(counted.stream().filter(assumable::get).iterator());
    return Objects.requireNonNull(found.get()).map(counts -> Maps.asMap(variables, counts::apply));
  }

  private Counting run(Job job, Cube assumptions, Consumer<Counting> step) {
    for (int literal : assumptions.toArray()) {
      checkArgument(
          assumable.get(Math.abs(literal)),
          "variable %s cannot be assumed: it is not among those that this counter was made for",
          Math.abs(literal));
    }
    Counting counting = new Counting(job.run, rulesOf(job), shared, assumptions, most);
    job.run.guard(() -> step.accept(counting));
    counting.report();
    if (job.run.hasFailed()) {
      // A worker that failed may have left half a step.
      shared = new SharedCounter(formula, counted, assumable);
    }
    return counting;
  }
}
