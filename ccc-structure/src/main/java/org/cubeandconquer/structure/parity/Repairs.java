package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.structure.sum.Constraint;

/**
 * Back substitution, written as the steps of a {@link org.cubeandconquer.api.Reconstruction}, so
 * that maps and journals hold it as they hold any other. A step is a clause that, if it is false,
 * makes its first lit true. So the clauses of an XOR, with one variable first, compute that one.
 */
final class Repairs {
  private final Effort effort;
  private final List<int[]> steps = new ArrayList<>();

  Repairs(Effort effort) {
    this.effort = effort;
  }

  /** Returns the steps, in the order in which they are to be taken. */
  List<int[]> steps() {
    return steps;
  }

  void makeFalse(int lit) {
    steps.add(new int[] {lit ^ 1});
  }

  /** Gives one variable of a short XOR the value that satisfies it. */
  void solve(Constraint xor, int lit) {
    List<int[]> clauses = xor.clauses(lit);
    effort.pass(4L * clauses.size() * xor.size());
    steps.addAll(clauses);
  }

  /**
   * Does so for an XOR of any length, whose clauses would be too many. Partial sums go back and
   * forth between the variable and a spare one: p = a + b + c + d is p = a + b, s = p + c, p = s +
   * d.
   *
   * @param spare is not in the XOR, and is left with any value
   */
  void solve(Constraint xor, int lit, int spare) {
    int additions = xor.size() - 2;
    if (additions < 2) {
      solve(xor, lit);
      return;
    }
    int sum = 0;
    for (int term : xor.lits()) {
      if (term != lit && sum == 0) {
        sum = term;
      } else if (term != lit) {
        int next = --additions % 2 == 0 ? lit : spare;
        solve(Constraint.xor(additions == 0 ? xor.bound() : 0, Lits.sorted(sum, term, next)), next);
        sum = next;
      }
    }
  }
}
