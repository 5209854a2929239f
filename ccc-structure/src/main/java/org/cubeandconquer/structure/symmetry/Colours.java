package org.cubeandconquer.structure.symmetry;

import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Lits;

/**
 * Tells how regular a formula is, without an index, by colour refinement (Morgan, 1965; Weisfeiler
 * and Leman, 1968). All lits start with one colour. Each pass over the clauses gives a lit a hash
 * of the colours in its clauses and in those of its negation. So the first pass tells lits apart by
 * the sizes of their clauses, and each later one looks a clause further. A lit whose colour no
 * other has is moved by no automorphism.
 */
final class Colours {
  private final Formula formula;
  private final Effort effort;

  // By DIMACS literal, plus the number of variables.
  private final int[] colours;
  private final int[] sums;

  private final int variables;

  /** A hash table of the colours. Each entry is odd if several lits have it, and 0 if none has. */
  private int[] table = {};

  /** Starts with one colour. */
  Colours(Formula formula, Effort effort) {
    this.formula = formula;
    this.effort = effort;
    variables = formula.maxUsedVariable();
    colours = new int[2 * variables + 1];
    sums = new int[colours.length];
  }

  /** Makes one more pass, and returns the number of colours. */
  int refine() {
    formula.forEach(new Summing());
    table = new int[4 * Integer.highestOneBit(colours.length)];
    int count = 0;
    for (int variable = 1; variable <= variables; variable++) {
      effort.pass(8);
      count += recolour(variables + variable, variables - variable);
      count += recolour(variables - variable, variables + variable);
    }
    return count;
  }

  /** Returns whether any of some DIMACS literals has the colour of another lit. */
  boolean isAnyShared(int[] literals) {
    for (int literal : literals) {
      if ((table[slot(colours[variables + literal])] & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns 1 if the new colour is the first of its kind. */
  private int recolour(int at, int negation) {
    int colour = ((int) Lits.hash((long) sums[at] << Integer.SIZE ^ sums[negation]) & ~1) | 2;
    colours[at] = colour;
    int slot = slot(colour);
    boolean first = table[slot] == 0;
    table[slot] = first ? colour : colour | 1;
    return first ? 1 : 0;
  }

  private int slot(int colour) {
    int slot = colour >>> 2 & (table.length - 1);
    while (table[slot] != 0 && (table[slot] & ~1) != colour) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** The sums of earlier passes stay, so that colours only ever split. */
  private final class Summing implements ClauseConsumer {
    @Override
    public void accept(int[] literals, int size) {
      effort.pass(size);
      int zero = variables;
      int kind = size;
      for (int i = 0; i < size; i++) {
        kind += colours[zero + literals[i]];
      }
      kind *= 0x9E3779B9;
      kind = (kind ^ kind >>> 15) * 0x85EBCA6B;
      kind ^= kind >>> 13;
      for (int i = 0; i < size; i++) {
        sums[zero + literals[i]] += kind;
      }
    }
  }
}
