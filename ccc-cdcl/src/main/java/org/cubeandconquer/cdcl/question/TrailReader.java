package org.cubeandconquer.cdcl.question;

import org.cubeandconquer.cdcl.state.FixedValues;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/** Lists the user's literals that are true. */
public final class TrailReader {
  private final Variables variables;
  private final Trail trail;
  private final FixedValues fixed;

  public TrailReader(Variables variables, Trail trail, FixedValues fixed) {
    this.variables = variables;
    this.trail = trail;
    this.fixed = fixed;
  }

  /** Returns those of released variables, and then those of the trail in its order. */
  int[] literals() {
    IntList literals = new IntList();
    fixed.literals().filter(one -> variables.find(one) == Variables.NONE).forEach(literals::add);
    for (int i = 0; i < trail.size; i++) {
      if (!variables.is(trail.lits[i] >> 1, Variables.PRIVATE)) {
        literals.add(variables.dimacs(trail.lits[i]));
      }
    }
    return literals.toArray();
  }
}
