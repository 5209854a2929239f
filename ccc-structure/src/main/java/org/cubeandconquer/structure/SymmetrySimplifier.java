package org.cubeandconquer.structure;

import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Excerpt;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.symmetry.Symmetry;

/** Provides the simplifier that breaks symmetry. It acts only if it may remove models. */
public final class SymmetrySimplifier extends Recogniser {
  private static final long STEPS = 500_000;
  private static final long STEPS_PER_LITERAL = 7;

  /** For {@link java.util.ServiceLoader}. */
  public SymmetrySimplifier() {
    super("symmetry", STEPS, STEPS_PER_LITERAL);
  }

  @Override
  public String description() {
    return "Finds automorphisms, and breaks them with units and short clauses.";
  }

  @Override
  boolean isAllowed(Context context) {
    return context.mayRemoveModels();
  }

  @Override
  boolean canProve(ProofLog proof, boolean mayAddVariables) {
    return proof.takesSubstitutions();
  }

  @Override
  String whyNotProvable() {
    return "a DRAT proof cannot hold it, nor can LRAT (the proof format sr can)";
  }

  @Override
  Excerpt sift(Formula formula, Effort effort) {
    return Symmetry.sift(formula, effort);
  }

  @Override
  void recognise(
      Formula formula, ClauseSet clauses, BitSet frozen, Findings findings, Effort effort) {
    new Symmetry(frozen, findings, effort).run(clauses);
  }

  @Override
  void describe(Statistics statistics, List<String> phrases) {
    mention(statistics, "generators", "generator", phrases);
    mention(statistics, "twins", "twin", phrases);
    mention(statistics, "row-sets", "interchangeable set", phrases);
  }
}
