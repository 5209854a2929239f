package org.cubeandconquer.cdcl.equivalence;

import java.util.Arrays;
import org.cubeandconquer.cdcl.occur.Gates;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * A gate's function of the representatives of its inputs. A function of few variables is a truth
 * table, so that gates of different kinds can turn out to be equal.
 */
final class NormalForm {
  /** The truth table of false. No normal form is true where all its variables are false. */
  static final int FALSE = 0;

  /** The sorted literals that the function depends on; positive ones if it has a table. */
  final IntList support = new IntList();

  /** The function, as {@link Gates} writes it. Only a wide AND gate has no table. */
  int table;

  /** The literal that equals the function. */
  int output;

  private final Trail trail;
  private final GateList gates;
  private final Classes classes;

  NormalForm(Trail trail, GateList gates, Classes classes) {
    this.trail = trail;
    this.gates = gates;
    this.classes = classes;
  }

  void compute(int gate) {
    output = gates.output(gate);
    if (!collectSupport(gate)) {
      support.clear();
      table = FALSE;
      return;
    } else if (support.size > Gates.MAX_TABLE_INPUTS) {
      table = Gates.AND;
      return;
    }
    for (int i = 0; i < support.size; i++) {
      support.data[i] &= ~1;
    }
    table = evaluate(gate);
    for (int i = support.size - 1; i >= 0; i--) {
      if ((table & Gates.column(i)) >>> (1 << i) == (table & ~Gates.column(i))) {
        System.arraycopy(support.data, i + 1, support.data, i, --support.size - i);
        table = evaluate(gate);
      }
    }
    if ((table & 1) != 0) {
      table ^= Gates.ALL_ROWS;
      output ^= 1;
    }
  }

  /** Returns false if it is an AND gate that cannot be true. */
  private boolean collectSupport(int gate) {
    boolean and = gates.function(gate) == Gates.AND;
    support.clear();
    for (int i = 0; i < gates.arity(gate); i++) {
      int lit = classes.find(gates.input(gate, i));
      if (trail.values[lit] == 0) {
        support.add(and ? lit : lit & ~1);
      } else if (and && trail.values[lit] < 0) {
        return false;
      }
    }
    Arrays.sort(support.data, 0, support.size);
    int kept = Math.min(1, support.size);
    for (int i = 1; i < support.size; i++) {
      if (support.get(i) == (support.get(kept - 1) ^ 1)) {
        return false;
      } else if (support.get(i) != support.get(kept - 1)) {
        support.data[kept++] = support.get(i);
      }
    }
    support.size = kept;
    return true;
  }

  private int evaluate(int gate) {
    int function = gates.function(gate);
    if (function != Gates.AND) {
      return expand(gate, function, gates.arity(gate));
    }
    int value = Gates.ALL_ROWS;
    for (int i = 0; i < gates.arity(gate); i++) {
      value &= column(gate, i);
    }
    return value;
  }

  /** Applies a table to a gate's first inputs, by Shannon's expansion on the last of them. */
  private int expand(int gate, int function, int inputs) {
    if (inputs == 0) {
      return (function & 1) * Gates.ALL_ROWS;
    }
    int last = column(gate, inputs - 1);
    return (last & expand(gate, function >> (1 << (inputs - 1)), inputs - 1))
        | (~last & expand(gate, function, inputs - 1));
  }

  /** A variable that was dropped from the support counts as false. */
  private int column(int gate, int input) {
    int lit = classes.find(gates.input(gate, input));
    int positive = lit & ~1;
    int index = support.indexOf(positive);
    int column = index >= 0 ? Gates.column(index) : trail.values[positive] > 0 ? Gates.ALL_ROWS : 0;
    return lit == positive ? column : column ^ Gates.ALL_ROWS;
  }
}
