package org.cubeandconquer.structure;

import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Excerpt;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.counting.Counting;
import org.cubeandconquer.structure.counting.CountingSieve;

/** Provides the simplifier that refutes a formula by counting. */
public final class CountingSimplifier extends Recogniser {
  private static final long STEPS = 60_000;

  /** For {@link java.util.ServiceLoader}. */
  public CountingSimplifier() {
    super("counting", STEPS, 0);
  }

  @Override
  public String description() {
    return "Recovers at-most-k constraints, and refutes by a flow among them.";
  }

  @Override
  Excerpt sift(Formula formula, Effort effort) {
    return CountingSieve.sift(formula, effort);
  }

  @Override
  void recognise(
      Formula formula, ClauseSet clauses, BitSet frozen, Findings findings, Effort effort) {
    new Counting(clauses, findings, effort).run();
  }

  @Override
  void describe(Statistics statistics, List<String> phrases) {
    mention(statistics, "constraints", "constraint", phrases);
    if (statistics.get(key("proof-too-long")) > 0) {
      phrases.add("a refutation whose proof would be too long");
    }
  }
}
