package org.cubeandconquer.structure;

import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Excerpt;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.parity.Parity;
import org.cubeandconquer.structure.parity.XorSieve;

/** Provides the simplifier that reasons about XORs. */
public final class ParitySimplifier extends Recogniser {
  private static final long STEPS = 3_000_000;

  /** For {@link java.util.ServiceLoader}. */
  public ParitySimplifier() {
    super("parity", STEPS, 0);
  }

  @Override
  public String description() {
    return "Recovers XORs, and solves them or eliminates their variables by Gaussian elimination.";
  }

  @Override
  Excerpt sift(Formula formula, Effort effort) {
    return XorSieve.sift(formula, effort);
  }

  @Override
  void recognise(
      Formula formula, ClauseSet clauses, BitSet frozen, Findings findings, Effort effort) {
    new Parity(formula, clauses, findings, effort).run(frozen);
  }

  @Override
  void describe(Statistics statistics, List<String> phrases) {
    mention(statistics, "xors", "XOR", phrases);
    mention(statistics, "eliminated", "eliminated variable", phrases);
    mention(statistics, "phases", "suggested value", phrases);
  }
}
