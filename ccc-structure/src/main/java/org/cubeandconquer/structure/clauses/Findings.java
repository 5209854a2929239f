package org.cubeandconquer.structure.clauses;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.ProofLog;
import org.jspecify.annotations.Nullable;

/**
 * What a recogniser changes in a formula, the proof of it, and the counts that tell of it. A limit
 * may end the recogniser at any step that it counts or logs, so the findings are a valid
 * simplification after every call.
 */
public final class Findings {
  /** What a step of the proof costs besides its lits, since a checker may be behind the log. */
  private static final int STEPS_PER_LEMMA = 30;

  private final Formula formula;
  private final ProofLog log;
  private final boolean mayAddVariables;
  private final @Nullable Consumer<Cube> phases;
  private final Effort effort;
  private final List<int[]> kept = new ArrayList<>();
  private final BitSet eliminated = new BitSet();
  private final Formula.Builder wayBack = Formula.builder();
  private final Map<String, Long> counts = new HashMap<>();
  private Numbering numbering;
  private int newVariables;
  private boolean refuted;

  /**
   * Starts with nothing found.
   *
   * @param phases takes values for the search to try first; null if nobody wants any
   */
  public Findings(
      Formula formula,
      ProofLog log,
      boolean mayAddVariables,
      @Nullable Consumer<Cube> phases,
      Effort effort) {
    this.formula = formula;
    this.log = log;
    this.mayAddVariables = mayAddVariables;
    this.phases = phases;
    this.effort = effort;
    numbering = Numbering.same(formula);
  }

  /** Says how the lits are numbered, before any is given. */
  public void numberBy(Numbering numbering) {
    this.numbering = numbering;
  }

  /** Returns whether there is a proof to write. */
  public boolean isProving() {
    return log.enabled();
  }

  /** Returns whether the proof may have SR steps. */
  public boolean takesSubstitutions() {
    return log.takesSubstitutions();
  }

  /** Logs a lemma that is RUP, or RAT on its first lit. */
  public void log(int... lits) {
    effort.pass(STEPS_PER_LEMMA + lits.length);
    log.add(numbering.dimacs(lits), lits.length);
  }

  /** Logs a lemma whose witness makes its first lit true and replaces lits, given in pairs. */
  public void logSubstituted(int[] lits, int[] pairs) {
    if (isProving()) {
      // A checker visits the clauses of every lit that is replaced.
      effort.pass(STEPS_PER_LEMMA * (1L + pairs.length) + lits.length);
      log.addSubstituted(numbering.dimacs(lits), lits.length, numbering.dimacs(pairs));
    }
  }

  /** Logs that a lemma is no longer needed. */
  public void delete(int... lits) {
    effort.pass(STEPS_PER_LEMMA + lits.length);
    log.delete(numbering.dimacs(lits), lits.length);
  }

  /** Adds a clause, which has been logged, to the formula. */
  public void keep(int... lits) {
    kept.add(lits);
    count(lits.length == 1 ? "units" : "clauses", 1);
  }

  /**
   * Takes away every clause of some variables. The proof keeps them, which does no harm.
   *
   * @param repairs steps of a {@link Reconstruction}, in the order in which they are to be taken
   */
  public void eliminate(int[] lits, List<int[]> repairs) {
    for (int lit : lits) {
      eliminated.set(lit >> 1);
    }
    for (int i = repairs.size() - 1; i >= 0; i--) {
      wayBack.add(numbering.dimacs(repairs.get(i)));
    }
    count("eliminated", lits.length);
  }

  /** Returns whether a search follows that would try some values first. */
  public boolean takesPhases() {
    return phases != null;
  }

  /** Suggests values to the search. */
  public void offerPhases(int[] lits) {
    if (phases != null) {
      phases.accept(Cube.of(numbering.dimacs(lits)));
      count("phases", lits.length);
    }
  }

  /** Logs the empty clause, which must be RUP. */
  public void refute() {
    log.add(new int[0], 0);
    count("refuted", 1);
    refuted = true;
  }

  /** Returns whether the formula has been refuted. */
  public boolean isRefuted() {
    return refuted;
  }

  /** Returns how many more variables there is room for. */
  public int spareVariables() {
    return Formula.MAX_VARIABLE - formula.variables() - newVariables;
  }

  /** Returns whether a clause that is kept may have new variables. */
  public boolean keepsDefinitions() {
    return mayAddVariables && log.keepsDefinitions();
  }

  /** Returns the lit of a new variable. */
  public int newLit() {
    return 2 * (numbering.formula().variables() + ++newVariables);
  }

  /** Adds to a count. */
  public void count(String name, long amount) {
    counts.put(name, counts.getOrDefault(name, 0L) + amount);
  }

  /**
   * Returns the formula with what was found. It declares the proof's variables, which are spent.
   *
   * @param prefix begins the names of the counts
   */
  public Simplification result(String prefix) {
    Map<String, Long> named = new HashMap<>();
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      named.put(prefix.concat(count.getKey()), count.getValue());
    }
    return new Simplification(
        changedFormula(), Reconstruction.of(wayBack.build()), Statistics.of(named));
  }

  private Formula changedFormula() {
    if (refuted) {
      return Formula.builder().declareVariables(formula.variables()).add().build();
    } else if (kept.isEmpty() && eliminated.isEmpty() && newVariables == 0) {
      return formula;
    }
    Formula.Builder builder =
        Formula.builder().declareVariables(formula.variables() + newVariables);
    for (int index = 0; index < formula.clauses(); index++) {
      if (eliminated.isEmpty() || !hasEliminatedVariable(index)) {
        builder.add(formula.clause(index));
      }
    }
    for (int[] clause : kept) {
      builder.add(numbering.dimacs(clause));
    }
    return builder.build();
  }

  private boolean hasEliminatedVariable(int clause) {
    for (int literal : numbering.formula().clause(clause)) {
      if (eliminated.get(Math.abs(literal))) {
        return true;
      }
    }
    return false;
  }
}
