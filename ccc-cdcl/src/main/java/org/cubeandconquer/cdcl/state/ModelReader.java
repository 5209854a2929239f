package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import java.util.BitSet;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.cdcl.util.IntList;

/** Makes the user's model of a complete trail, the eliminated variables and the released ones. */
public final class ModelReader {
  private final Variables variables;
  private final Trail trail;
  private final Extension extension;
  private final FixedValues fixed;
  private final BitSet trueNumbers = new BitSet();

  public ModelReader(Variables variables, Trail trail, Extension extension, FixedValues fixed) {
    this.variables = variables;
    this.trail = trail;
    this.extension = extension;
    this.fixed = fixed;
  }

  /** Returns the model of the user's variables up to {@code largest}. */
  public Model read(int largest) {
    byte[] values = Arrays.copyOf(trail.values, 2 * variables.count());
    extension.extend(values);
    long known = (long) variables.count() + fixed.trueNumbers.size();
    return largest / Long.SIZE <= known ? asBits(values, largest) : asList(values, largest);
  }

  private Model asBits(byte[] values, int largest) {
    trueNumbers.clear();
    fixed.trueNumbers.addTo(trueNumbers);
    for (int var = 0; var < variables.count(); var++) {
      if (isTrueAndPublic(var, values)) {
        trueNumbers.set(variables.dimacs(2 * var));
      }
    }
    return Model.of(largest, trueNumbers);
  }

  /** Is for numbers with wide gaps between them. */
  private Model asList(byte[] values, int largest) {
    IntList literals = new IntList();
    // This gives the model its size. If the variable is true, its later literal wins.
    literals.add(-largest);
    literals.addAll(fixed.trueNumbers.toArray(), 0, fixed.trueNumbers.size());
    for (int var = 0; var < variables.count(); var++) {
      if (isTrueAndPublic(var, values)) {
        literals.add(variables.dimacs(2 * var));
      }
    }
    return Model.of(literals.toArray());
  }

  private boolean isTrueAndPublic(int var, byte[] values) {
    return values[2 * var] > 0 && !variables.is(var, Variables.PRIVATE);
  }
}
