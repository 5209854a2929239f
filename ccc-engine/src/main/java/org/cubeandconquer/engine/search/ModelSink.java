package org.cubeandconquer.engine.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.counting.Contest;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunTheory;
import org.jspecify.annotations.Nullable;

/** Takes the models of an enumeration from all its threads. */
public final class ModelSink {
  /** The variables that the solvers branch on. */
  final BitSet branching;

  /** Gives a counter its turns, if there is one beside the listing. */
  final @Nullable Contest contest;

  /** The chosen variables that nothing constrains: each doubles a count, without a search. */
  private final BitSet free = new BitSet();

  private final Run run;
  private final UnaryOperator<Model> checked;
  private final @Nullable Consumer<Model> consumer;
  private final @Nullable BigInteger most;
  private BigInteger taken = BigInteger.ZERO;

  /**
   * Prepares for the models of a formula that differ on some variables.
   *
   * @param checked turns a solver's model into the user's
   * @param consumer gets those, one at a time; null if they are only counted
   * @param most the run ends once there are this many; {@link Long#MAX_VALUE} for all
   */
  public ModelSink(
      Run run,
      Formula formula,
      BitSet chosen,
      UnaryOperator<Model> checked,
      @Nullable Consumer<Model> consumer,
      long most,
      @Nullable Contest contest) {
    this.contest = contest;
    this.run = run;
    this.checked = checked;
    this.consumer = consumer;
    this.most = most == Long.MAX_VALUE ? null : BigInteger.valueOf(most);
    if (consumer == null) {
      free.or(chosen);
      formula.forEach(
          (clause, size) -> Arrays.stream(clause, 0, size).map(Math::abs).forEach(free::clear));
      RunTheory theory = run.recipe().theory();
      free.andNot(theory == null ? new BitSet() : theory.observed());
    }
    branching = (BitSet) chosen.clone();
    branching.andNot(free);
  }

  /** Returns how many models each that a solver finds in a cube stands for. */
  BigInteger weight(Cube cube) {
    long fixed = Arrays.stream(cube.toArray()).map(Math::abs).filter(free::get).count();
    return BigInteger.ONE.shiftLeft(free.cardinality() - (int) fixed);
  }

  /** Takes a model, or returns false if there are enough. */
  boolean take(Model model, BigInteger weight) {
    Model whole = checked.apply(model);
    return (consumer == null && most == null) || handOver(whole, weight);
  }

  private synchronized boolean handOver(Model model, BigInteger weight) {
    if (hasEnough() || run.hasFailed()) {
      return false;
    }
    if (consumer != null) {
      consumer.accept(model);
    }
    taken = taken.add(weight);
    if (hasEnough()) {
      run.stop(Result.Reason.NOT_ATTEMPTED);
    }
    return true;
  }

  private synchronized boolean hasEnough() {
    return most != null && taken.compareTo(most) >= 0;
  }
}
