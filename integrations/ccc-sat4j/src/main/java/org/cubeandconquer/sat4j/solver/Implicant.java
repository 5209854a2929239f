package org.cubeandconquer.sat4j.solver;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A prime implicant: what is left of a model when each literal in turn has gone that no constraint
 * needs (Déharbe, Fontaine, Le Berre and Mazure, 2013). Assumptions stay, and so do the variables
 * of a parity.
 */
final class Implicant {
  private static final byte KEPT_SO_FAR = 1;
  private static final byte NEEDED = 2;

  private final int[] model;

  /** By literal, around {@link #middle}. It is 0 for one that is false or has gone. */
  private final byte[] states;

  private final int middle;

  /** By variable: the constraints that may come to need its literal. */
  private final @Nullable Use[] uses;

  private final Map<Linear, BigInteger> slacks = new HashMap<>();

  private record Use(Constraint constraint, int index, @Nullable Use next) {}

  Implicant(int[] model, int[] assumptions, List<Constraint> constraints) {
    this.model = model;
    middle = model.length == 0 ? 0 : Math.abs(model[model.length - 1]);
    states = new byte[2 * middle + 1];
    uses = new Use[middle + 1];
    for (int literal : model) {
      states[middle + literal] = KEPT_SO_FAR;
    }
    for (int literal : assumptions) {
      states[middle + literal] = NEEDED;
    }
    for (Constraint constraint : constraints) {
      if (!(constraint instanceof Clause) || !isSettled(constraint.literals)) {
        note(constraint);
      }
    }
    for (int literal : model) {
      if (states[middle + literal] == KEPT_SO_FAR && mayGo(literal)) {
        drop(literal);
      }
    }
  }

  boolean has(int literal) {
    return literal >= -middle && literal <= middle && states[middle + literal] != 0;
  }

  int[] literals() {
    return IntStream.of(model).filter(this::has).toArray();
  }

  /** Returns whether a clause has a needed literal, as its only true one is. Most have. */
  private boolean isSettled(int[] clause) {
    int count = 0;
    int last = 0;
    for (int literal : clause) {
      int state = states[middle + literal];
      if (state == NEEDED) {
        return true;
      }
      count += state;
      last = state == 0 ? last : literal;
    }
    if (count == 1) {
      states[middle + last] = NEEDED;
    }
    return count == 1;
  }

  private void note(Constraint constraint) {
    if (constraint instanceof Linear sum) {
      slacks.put(sum, sum.slack(this::has));
    }
    for (int i = 0; i < constraint.literals.length; i++) {
      int variable = Math.abs(constraint.literals[i]);
      if (constraint instanceof Parity || states[middle + constraint.literals[i]] == KEPT_SO_FAR) {
        uses[variable] = new Use(constraint, i, uses[variable]);
      }
    }
  }

  private boolean mayGo(int literal) {
    for (Use use = uses[Math.abs(literal)]; use != null; use = use.next) {
      boolean spare =
          use.constraint instanceof Linear sum
              ? slack(sum).compareTo(sum.weights[use.index]) >= 0
              : use.constraint instanceof Clause && hasOther(use.constraint.literals, literal);
      if (!spare) {
        return false;
      }
    }
    return true;
  }

  /** Reads from the end, since literals go in ascending order and clauses mostly have it too. */
  private boolean hasOther(int[] clause, int literal) {
    for (int i = clause.length - 1; i >= 0; i--) {
      if (clause[i] != literal && states[middle + clause[i]] != 0) {
        return true;
      }
    }
    return false;
  }

  private void drop(int literal) {
    states[middle + literal] = 0;
    for (Use use = uses[Math.abs(literal)]; use != null; use = use.next) {
      if (use.constraint instanceof Linear sum) {
        slacks.put(sum, slack(sum).subtract(sum.weights[use.index]));
      }
    }
  }

  private BigInteger slack(Linear sum) {
    return slacks.getOrDefault(sum, BigInteger.ZERO);
  }
}
