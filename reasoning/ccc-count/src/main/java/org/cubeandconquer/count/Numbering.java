package org.cubeandconquer.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.count.solve.Cnf;

/** Numbers the variables that are in clauses from 0, so that the others cost nothing. */
final class Numbering {
  /** The user's variables, in order. */
  private final int[] names;

  Numbering(Formula formula) {
    BitSet used = new BitSet();
    formula.forEach(
        (clause, size) -> {
          for (int i = 0; i < size; i++) {
            used.set(Math.abs(clause[i]));
          }
        });
    names = used.stream().toArray();
  }

  /** Returns the literal for a user's, or a negative number if its variable is in no clause. */
  int lit(int dimacs) {
    int name = Math.abs(dimacs);
    boolean dense = name <= names.length && names[name - 1] == name;
    int var = dense ? name - 1 : Arrays.binarySearch(names, name);
    return 2 * var + (dimacs < 0 ? 1 : 0);
  }

  /** Returns those of a user's variables that are in clauses. */
  BitSet variables(BitSet given) {
    BitSet own = new BitSet();
    for (int var = 0; var < names.length; var++) {
      own.set(var, given.get(names[var]));
    }
    return own;
  }

  Cnf clauses(Formula formula) {
    List<int[]> clauses = new ArrayList<>();
    formula.forEach(
        (clause, size) -> {
          int[] lits = new int[size];
          for (int i = 0; i < size; i++) {
            lits[i] = lit(clause[i]);
          }
          int[] tidy = Cnf.tidy(lits);
          if (tidy != null) {
            clauses.add(tidy);
          }
        });
    return new Cnf(names.length, clauses);
  }
}
