package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Streams;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.jspecify.annotations.Nullable;

/**
 * The models of a formula that the theory, if there is one, accepts. It is immutable, and each of
 * {@link #count}, {@link #forEach} and {@link #stream} searches anew, on all the solver's threads.
 * Memory does not grow with the models.
 *
 * <p>With a journal, a call carries on after the models of the earlier ones. The count is always
 * right; but after a crash, the models since the last checkpoint come again.
 */
public final class Enumeration {
  /** Makes the job of one call. */
  interface Jobs {
    /** Returns one that splits only on some variables, or on any if they are null. */
    Job create(@Nullable BitSet variables, Limits limits);
  }

  private final Jobs jobs;
  private final Formula formula;
  private final @Nullable BitSet variables;
  private final long most;
  private final Limits limits;

  Enumeration(Jobs jobs, Formula formula, @Nullable BitSet variables, long most, Limits limits) {
    this.jobs = jobs;
    this.formula = formula;
    this.variables = variables;
    this.most = most;
    this.limits = limits;
  }

  /**
   * Returns one model for each way in which some variables can be set: bit {@code v} for variable
   * v. Each still has a value for every variable.
   */
  public Enumeration projectedOn(BitSet chosen) {
    return new Enumeration(jobs, formula, (BitSet) chosen.clone(), most, limits);
  }

  /** Returns these models, with each call ending once it has found some number of them. */
  public Enumeration atMost(long models) {
    checkArgument(models >= 1, "the number of models must be 1 or more, not %s", models);
    return new Enumeration(jobs, formula, variables, models, limits);
  }

  /** Returns these models, with limits on each call. */
  public Enumeration within(Limits ofEachCall) {
    return new Enumeration(jobs, formula, variables, most, ofEachCall);
  }

  /**
   * Counts the models. With a {@linkplain Kind#COUNTER counter} and no theory, it lists them only
   * where that is faster. Variables that are in no clause cost no time.
   */
  public ModelCount count() {
    return run(limits, null);
  }

  /**
   * Returns a counter of these models, under assumptions on any of the formula's variables.
   *
   * @throws IllegalArgumentException if there is a theory, or no counter is installed
   */
  public ModelCounter counter() {
    return counter(ModelsJob.projection(null, formula.variables()));
  }

  /**
   * Returns a counter of these models, under assumptions on some variables alone. That can be far
   * faster, since it may simplify the others away.
   *
   * @throws IllegalArgumentException if there is a theory, or no counter is installed
   */
  public ModelCounter counter(BitSet assumable) {
    checkArgument(
        !assumable.get(0) && assumable.length() <= formula.variables() + 1,
        "assumptions are on variables from 1 to %s",
        formula.variables());
    return new ModelCounter(
        () -> jobs.create(variables, limits),
        formula,
        ModelsJob.projection(variables, formula.variables()),
        (BitSet) assumable.clone(),
        most);
  }

  /** Hands over each model, one at a time but on any of the threads, and returns their count. */
  public ModelCount forEach(Consumer<Model> consumer) {
    return run(limits, consumer);
  }

  /**
   * Returns the models as a stream, which must be closed unless it is read to its end. The search
   * runs a little ahead of the reader, and a journal counts what it has found. If one of the {@link
   * #within limits} ends it, the stream throws {@link java.util.concurrent.CancellationException}
   * rather than seem complete.
   */
  public Stream<Model> stream() {
    ModelQueue queue = new ModelQueue(limits, this::run);
    return Streams.stream(queue).onClose(queue::close);
  }

  private ModelCount run(Limits own, @Nullable Consumer<Model> consumer) {
    return new ModelsJob(jobs.create(variables, own), formula, variables, most).run(consumer);
  }
}
