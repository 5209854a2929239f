package org.cubeandconquer.api;

import java.util.BitSet;

/**
 * Turns a model of a simplified formula into a model of the original. It is a stack of removed
 * clauses, each with its witness first: from the last to the first, a clause that is false is
 * repaired by making its witness true.
 */
public final class Reconstruction {
  private final Formula steps;

  private Reconstruction(Formula steps) {
    this.steps = steps;
  }

  /** Returns the reconstruction with these steps, in the order of their removal. */
  public static Reconstruction of(Formula steps) {
    for (int step = 0; step < steps.clauses(); step++) {
      if (steps.size(step) == 0) {
        throw new IllegalArgumentException("step " + (step + 1) + " has no witness");
      }
    }
    return new Reconstruction(steps);
  }

  /** Returns the removed clauses, each with its witness first. */
  public Formula steps() {
    return steps;
  }

  /** Returns the model of the original formula that extends one of the simplified formula. */
  public Model extend(Model model) {
    BitSet values = model.trueVariables();
    for (int step = steps.clauses() - 1; step >= 0; step--) {
      if (!isSatisfied(step, values)) {
        int witness = steps.literal(step, 0);
        values.set(Math.abs(witness), witness > 0);
      }
    }
    return Model.of(Math.max(model.variables(), steps.variables()), values);
  }

  private boolean isSatisfied(int step, BitSet values) {
    for (int i = 0; i < steps.size(step); i++) {
      int literal = steps.literal(step, i);
      if (values.get(Math.abs(literal)) == (literal > 0)) {
        return true;
      }
    }
    return false;
  }
}
