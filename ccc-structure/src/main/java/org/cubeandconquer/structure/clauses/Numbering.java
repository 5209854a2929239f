package org.cubeandconquer.structure.clauses;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.cubeandconquer.api.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The numbers by which a recogniser knows the variables. They are the caller's, unless those have
 * such gaps that tables by variable would cost more than the clauses. Higher numbers stand for new
 * variables, above all that the caller has declared.
 */
public final class Numbering {
  private static final int STEPS_PER_LOOKUP = 8;

  private final Formula formula;
  private final int declared;

  /** By variable: the caller's number, if they differ. */
  private final int @Nullable [] given;

  private Numbering(Formula formula, int declared, int @Nullable [] given) {
    this.formula = formula;
    this.declared = declared;
    this.given = given;
  }

  /** Returns the numbering that keeps the caller's numbers. */
  public static Numbering same(Formula formula) {
    return new Numbering(formula, formula.variables(), null);
  }

  /** Returns a numbering in which no variable is above the number of literals. */
  public static Numbering dense(Formula formula, Effort effort) {
    if (formula.maxUsedVariable() <= formula.literals()) {
      return same(formula);
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    GrowingInts given = new GrowingInts();
    given.add(0);
    Formula.Builder renamed = Formula.builder();
    for (int index = 0; index < formula.clauses(); index++) {
      int[] clause = formula.clause(index);
      for (int i = 0; i < clause.length; i++) {
        effort.pass(STEPS_PER_LOOKUP);
        Integer known = numbers.putIfAbsent(Math.abs(clause[i]), given.size());
        int number = known == null ? given.size() : known;
        if (known == null) {
          given.add(Math.abs(clause[i]));
        }
        clause[i] = clause[i] > 0 ? number : -number;
      }
      renamed.add(clause);
    }
    return new Numbering(renamed.build(), formula.variables(), given.toArray());
  }

  /** Returns the formula in these numbers. */
  public Formula formula() {
    return formula;
  }

  /**
   * Returns a new set of those of the caller's variables that the formula has, in these numbers.
   */
  public BitSet renamed(BitSet variables) {
    if (given == null) {
      return variables.get(0, formula.maxUsedVariable() + 1);
    }
    BitSet renamed = new BitSet();
    for (int variable = 1; variable < given.length; variable++) {
      renamed.set(variable, variables.get(given[variable]));
    }
    return renamed;
  }

  /** Returns the caller's literals for some lits. */
  int[] dimacs(int[] lits) {
    int[] dimacs = new int[lits.length];
    for (int i = 0; i < lits.length; i++) {
      int variable = given(lits[i] >> 1);
      dimacs[i] = (lits[i] & 1) == 0 ? variable : -variable;
    }
    return dimacs;
  }

  /** Returns the caller's number for a variable. */
  int given(int variable) {
    if (given == null) {
      return variable;
    }
    return variable < given.length ? given[variable] : variable - formula.variables() + declared;
  }
}
