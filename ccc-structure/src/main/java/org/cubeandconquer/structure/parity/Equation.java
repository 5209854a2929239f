package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.sum.Constraint;

/** An XOR whose clauses are in the formula, or a sum of such that remembers them for the proof. */
final class Equation {
  final Constraint sum;
  private final List<Equation> parts;
  private final long summands;

  /** Makes the equation of an XOR whose clauses are there. */
  Equation(Constraint xor) {
    sum = xor;
    parts = List.of();
    summands = 1;
  }

  /** Makes the equation that is the sum of some parts. */
  Equation(Constraint sum, List<Equation> parts) {
    this.sum = sum;
    this.parts = parts;
    long count = 0;
    for (Equation part : parts) {
      count += part.summands;
    }
    summands = count;
  }

  /** Returns how many XORs were added, some of which may have cancelled. */
  long summandCount() {
    return summands;
  }

  /** Returns the XORs that it is the sum of, with neighbours together. */
  List<Constraint> summands(Effort effort) {
    Set<Constraint> odd = new LinkedHashSet<>();
    toggleSummands(odd, effort);
    return new ArrayList<>(odd);
  }

  /** Chains of equivalences are left to the standard simplifier, whose proof of them is shorter. */
  boolean isOfEquivalences() {
    for (Equation part : parts) {
      if (!part.isOfEquivalences()) {
        return false;
      }
    }
    return sum.size() <= 2;
  }

  /** Returns whether some equations are several XORs, and not all of them equivalences. */
  static boolean areWorthAdding(List<Equation> equations) {
    for (Equation equation : equations) {
      if (!equation.isOfEquivalences()) {
        return equations.size() > 1 || equation.summands > 1;
      }
    }
    return false;
  }

  private void toggleSummands(Set<Constraint> odd, Effort effort) {
    effort.pass(20);
    if (parts.isEmpty() && !odd.remove(sum)) {
      odd.add(sum);
    }
    for (Equation part : parts) {
      part.toggleSummands(odd, effort);
    }
  }
}
