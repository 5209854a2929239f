package org.cubeandconquer.structure;

import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.parity.Parity;

/** Provides the simplifier that reasons about XORs. */
public final class ParitySimplifier extends Recogniser {
  private static final long STEPS = 3_000_000;

  /** For {@link java.util.ServiceLoader}. */
  public ParitySimplifier() {
    super("parity", STEPS, 0);
  }

  @Override
  public String description() {
    return "Recovers XORs, and finds a conflict, units or equivalences by Gaussian elimination.";
  }

  @Override
  void recognise(ClauseSet clauses, BitSet frozen, Findings findings, Effort effort) {
    new Parity(clauses, findings, effort).run();
  }

  @Override
  void describe(Statistics statistics, List<String> phrases) {
    mention(statistics, "xors", "XOR", phrases);
  }
}
