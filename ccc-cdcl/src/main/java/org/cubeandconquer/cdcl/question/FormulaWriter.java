package org.cubeandconquer.cdcl.question;

import java.util.BitSet;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/** Writes one formula of the solver's clauses, in which the open scopes hold for good. */
public final class FormulaWriter {
  private final Variables variables;
  private final Trail trail;
  private final HeldClauses clauses;
  private final TrailReader reader;
  private final Formula.Builder formula = Formula.builder();
  private final BitSet selected = new BitSet();
  private final IntList written = new IntList();

  /** By variable: the number of a private one, or 0 until it has one. */
  private final int[] helperNumbers;

  private int lastNumber;

  public FormulaWriter(Variables variables, Trail trail, HeldClauses clauses, TrailReader reader) {
    this.variables = variables;
    this.trail = trail;
    this.clauses = clauses;
    this.reader = reader;
    helperNumbers = new int[variables.count()];
  }

  /**
   * Writes the formula. All clauses must be loaded, and no variable be eliminated.
   *
   * @param selectors those of the open scopes, which the solver must know
   * @param largest the caller's largest variable
   */
  public Formula write(int[] selectors, int largest, boolean withLearned) {
    lastNumber = largest;
    formula.declareVariables(largest);
    for (int selector : selectors) {
      selected.set(variables.find(selector));
    }
    clauses.forEach(withLearned, this::add);
    for (int unit : reader.literals()) {
      formula.add(unit);
    }
    if (selected.stream().anyMatch(lit -> trail.values[lit] < 0)) {
      formula.add();
    }
    return formula.build();
  }

  private void add(IntList clause) {
    written.clear();
    for (int i = 0; i < clause.size; i++) {
      int lit = clause.get(i);
      if (selected.get(lit)) {
        return;
      } else if (!selected.get(lit ^ 1)) {
        written.add(dimacs(lit));
      }
    }
    formula.add(written.data, written.size);
  }

  private int dimacs(int lit) {
    int var = lit >> 1;
    if (!variables.is(var, Variables.PRIVATE)) {
      return variables.dimacs(lit);
    }
    if (helperNumbers[var] == 0) {
      if (lastNumber == Formula.MAX_VARIABLE) {
        throw new IllegalStateException("no number is left for a helper after " + lastNumber);
      }
      helperNumbers[var] = ++lastNumber;
    }
    return (lit & 1) == 0 ? helperNumbers[var] : -helperNumbers[var];
  }
}
