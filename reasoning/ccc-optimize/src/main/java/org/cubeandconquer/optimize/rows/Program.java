package org.cubeandconquer.optimize.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.logic.linear.Linear;
import org.cubeandconquer.optimize.shared.IntList;

/**
 * An immutable 0-1 program: the rows and the costs that are left once the assumptions have been
 * propagated, over variables that are numbered without gaps.
 */
public final class Program {
  public final Rows rows;

  /** For each lit, what it costs if it is true. At most one of a variable's two has a cost. */
  public final long[] costs;

  /** The cost of what has been fixed. */
  public final long constant;

  private final byte[] fixed;

  /** The variable of each DIMACS number, plus 1; or 0 if it has none. */
  private final int[] places;

  private final IntList numbers = new IntList();

  private Program(Rows whole, byte[] fixed, Linear objective) {
    this.fixed = fixed;
    places = new int[whole.variables];
    long[] degrees = whole.degrees.clone();
    for (int row = 0; row < whole.count; row++) {
      for (int at = whole.starts[row]; at < whole.starts[row + 1]; at++) {
        degrees[row] -= fixed[whole.lits[at]] > 0 ? whole.weights[at] : 0;
      }
      for (int at = whole.starts[row]; at < whole.starts[row + 1] && degrees[row] > 0; at++) {
        place(whole.lits[at]);
      }
    }
    fixUnconstrained(objective);
    rows = rest(whole, degrees);
    costs = new long[2 * rows.variables];
    long sum = objective.constant;
    for (int i = 0; i < objective.literals.length; i++) {
      if (valueOf(objective.literals[i]) == 0) {
        costs[litOf(objective.literals[i])] = objective.weights[i];
      }
      sum += valueOf(objective.literals[i]) > 0 ? objective.weights[i] : 0;
    }
    constant = sum;
  }

  /** Returns the program, or nothing if propagation refutes the assumptions. */
  public static Optional<Program> of(Rows whole, int[] assumptions, Linear objective) {
    Propagator root = new Propagator(whole);
    boolean consistent =
        root.start() && Arrays.stream(assumptions).allMatch(a -> root.assume(RowReader.litOf(a)));
    return consistent ? Optional.of(new Program(whole, root.values, objective)) : Optional.empty();
  }

  /** Returns 1 if a DIMACS literal is true in every model, and -1 if it is fixed to be false. */
  public int valueOf(int dimacs) {
    return fixed[RowReader.litOf(dimacs)];
  }

  /** Returns the lit of a literal of the objective that is not fixed. */
  public int litOf(int dimacs) {
    return renamed(RowReader.litOf(dimacs));
  }

  /** Returns a lit as a DIMACS literal. */
  public int dimacs(int lit) {
    return (lit & 1) == 0 ? numbers.get(lit >> 1) : -numbers.get(lit >> 1);
  }

  /** Returns the problem's model, given which lits are true. */
  public Model model(IntPredicate isTrue) {
    BitSet trueNumbers = new BitSet();
    for (int number = 1; number < places.length; number++) {
      if (places[number] == 0 ? fixed[2 * number] > 0 : isTrue.test(renamed(2 * number))) {
        trueNumbers.set(number);
      }
    }
    return Model.of(places.length - 1, trueNumbers);
  }

  private void place(int lit) {
    if (fixed[lit] == 0 && places[lit >> 1] == 0) {
      numbers.add(lit >> 1);
      places[lit >> 1] = numbers.size;
    }
  }

  private void fixUnconstrained(Linear objective) {
    for (int literal : objective.literals) {
      int lit = RowReader.litOf(literal);
      if (fixed[lit] == 0 && places[lit >> 1] == 0) {
        fixed[lit] = -1;
        fixed[lit ^ 1] = 1;
      }
    }
  }

  private Rows rest(Rows whole, long[] degrees) {
    Rows.Builder builder = new Rows.Builder(numbers.size);
    for (int row = 0; row < whole.count; row++) {
      for (int at = whole.starts[row]; at < whole.starts[row + 1] && degrees[row] > 0; at++) {
        if (fixed[whole.lits[at]] == 0) {
          builder.term(whole.weights[at], renamed(whole.lits[at]));
        }
      }
      builder.atLeast(degrees[row]);
    }
    return builder.build();
  }

  private int renamed(int lit) {
    return 2 * (places[lit >> 1] - 1) + (lit & 1);
  }
}
