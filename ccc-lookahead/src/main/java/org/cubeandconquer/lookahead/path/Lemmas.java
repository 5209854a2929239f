package org.cubeandconquer.lookahead.path;

import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Variables;

/**
 * Logs lemmas under the negation of the literals assumed so far, and deletes each when its node is
 * left. Literals are numbered as in {@link Variables}. Without a proof it does nothing.
 */
public final class Lemmas {
  private static final int NONE = 0;

  private final ProofLog proof;
  private final Variables variables;
  private final boolean enabled;
  private final IntStack clause = new IntStack();

  /** For each lemma, the DIMACS literals that follow the negated path, in three cells. */
  private final IntStack tails = new IntStack();

  /** For each decision, the size of {@link #tails} when it was made. */
  private final IntStack marks = new IntStack();

  private int condition = NONE;

  /** Starts at the root. */
  public Lemmas(ProofLog proof, Variables variables) {
    this.proof = proof;
    this.variables = variables;
    enabled = proof.enabled();
  }

  /** Returns whether there is a proof. */
  public boolean enabled() {
    return enabled;
  }

  /** Puts the next lemmas under one more decision. */
  void decide(int lit) {
    if (enabled) {
      clause.push(-variables.dimacs(lit));
      marks.push(tails.size());
    }
  }

  /** Takes back the last decision, and deletes the lemmas under it. */
  void undecide() {
    if (enabled) {
      for (int mark = marks.pop(); tails.size() > mark; ) {
        write(false, tails.pop(), tails.pop(), tails.pop());
      }
      clause.pop();
    }
  }

  /** Puts the next lemmas under a literal that is being probed. */
  public void assume(int lit) {
    condition = -variables.dimacs(lit);
  }

  /** Ends {@link #assume}; the lemmas stay. */
  public void dropAssumption() {
    condition = NONE;
  }

  /** Logs a literal whose negation propagates to a conflict. */
  public void addUnit(int lit) {
    if (enabled) {
      add(variables.dimacs(lit), NONE);
    }
  }

  /** Logs a literal that both {@code cause} and its negation propagate. */
  public void addNecessary(int lit, int cause) {
    if (enabled) {
      int dimacs = variables.dimacs(lit);
      int other = -variables.dimacs(cause);
      // With this half, the negated literal propagates the other half's premise.
      write(true, condition, dimacs, other);
      add(dimacs, NONE);
      write(false, condition, dimacs, other);
    }
  }

  /**
   * Logs the negations of cubes. All are deleted again but an empty one, which refutes the node.
   *
   * @param cubes each is its size, then its literals as {@code residual} numbers them
   * @param steps the offset of a cube to add, or the complement of the offset of one to delete
   */
  public void addRefutation(IntStack cubes, IntStack steps, Residual residual) {
    int[] negations = new int[residual.literalBound()];
    for (int lit = 2; lit < negations.length; lit++) {
      negations[lit] = -variables.dimacs(residual.origin(lit));
    }
    int prefix = clause.size();
    for (int i = 0; i < steps.size(); i++) {
      int step = steps.get(i);
      int offset = step < 0 ? ~step : step;
      for (int at = offset + 1, last = offset + cubes.get(offset); at <= last; at++) {
        clause.push(negations[cubes.get(at)]);
      }
      writeAndCut(step >= 0, prefix);
    }
    keep(NONE, NONE);
  }

  private void add(int first, int second) {
    write(true, condition, first, second);
    keep(first, second);
  }

  private void keep(int first, int second) {
    tails.push(second);
    tails.push(first);
    tails.push(condition);
  }

  private void write(boolean add, int a, int b, int c) {
    int prefix = clause.size();
    append(a);
    append(b);
    append(c);
    writeAndCut(add, prefix);
  }

  private void writeAndCut(boolean add, int prefix) {
    if (add) {
      proof.add(clause.array(), clause.size());
    } else {
      proof.delete(clause.array(), clause.size());
    }
    clause.cut(prefix);
  }

  private void append(int dimacs) {
    if (dimacs != NONE) {
      clause.push(dimacs);
    }
  }
}
