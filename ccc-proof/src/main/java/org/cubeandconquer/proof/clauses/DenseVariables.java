package org.cubeandconquer.proof.clauses;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cubeandconquer.api.Formula;

/** Numbers variables densely as they appear, so that a large DIMACS number costs no memory. */
public final class DenseVariables {
  private final int[] small;
  private final Map<Integer, Integer> large = new HashMap<>();
  private int[] names = new int[64];
  private int count;

  /** Starts with no variable. The formula tells which numbers deserve a table. */
  public DenseVariables(Formula formula) {
    this(formula.maxUsedVariable(), formula.literals());
  }

  /** Starts likewise, for a formula with this largest variable and so many literals. */
  public DenseVariables(int largest, int literals) {
    small = new int[2 * Math.min(largest, literals) + 4096];
  }

  /** Returns the number of variables so far. */
  public int count() {
    return count;
  }

  /** Returns the lit of a DIMACS literal. */
  public int lit(int dimacs) {
    int name = Math.abs(dimacs);
    int var = name < small.length ? small[name] : large.getOrDefault(name, 0);
    return (var == 0 ? add(name) : var) << 1 | dimacs >>> 31;
  }

  /** Returns the DIMACS literal of a lit. */
  public int dimacs(int lit) {
    return (lit & 1) == 0 ? names[lit >> 1] : -names[lit >> 1];
  }

  private int add(int name) {
    if (++count == names.length) {
      names = Arrays.copyOf(names, 2 * count);
    }
    names[count] = name;
    if (name < small.length) {
      small[name] = count;
    } else {
      large.put(name, count);
    }
    return count;
  }
}
