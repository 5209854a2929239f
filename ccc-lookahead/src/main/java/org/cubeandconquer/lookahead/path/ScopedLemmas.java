package org.cubeandconquer.lookahead.path;

import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.lookahead.residual.VariableNumbering;

/**
 * Logs lemmas in nested scopes. A scope assumes a literal; a lemma is logged under the negation of
 * all that is assumed, and deleted when its scope is closed. Literals are numbered as in {@link
 * VariableNumbering}. Without a proof it does nothing.
 *
 * <p>Lemmas have no hints, and some are not needed, because lanes keep no reasons. Finding the
 * reasons takes the very propagation that a checker does. It dropped up to half of the lemmas, made
 * a run with a proof over twice as slow, and made a verified run no faster.
 */
public final class ScopedLemmas {
  private static final int NONE = 0;

  private final ProofLog proof;
  private final VariableNumbering variables;
  private final boolean enabled;

  /** The negated literal of each scope. */
  private final IntArrayStack clause = new IntArrayStack();

  /** For each lemma, the DIMACS literals that follow {@link #clause}: a condition, and a unit. */
  private final IntArrayStack tails = new IntArrayStack();

  /** For each scope, the size of {@link #tails} when it was opened. */
  private final IntArrayStack marks = new IntArrayStack();

  private int condition = NONE;
  private boolean refuted;

  /** Starts at the root. */
  public ScopedLemmas(ProofLog proof, VariableNumbering variables) {
    this.proof = proof;
    this.variables = variables;
    enabled = proof.enabled();
    marks.push(0);
  }

  /** Returns whether there is a proof. */
  public boolean enabled() {
    return enabled;
  }

  /**
   * Opens a scope for a decision, and returns whether it did. A second branch needs none if the
   * first was just refuted, which keeps most of the path out of the lemmas.
   */
  boolean decide(int lit) {
    boolean opens = enabled && !isLastUnit(variables.dimacs(lit));
    if (opens) {
      open(lit);
    }
    return opens;
  }

  /** Hears that unit propagation now refutes what is assumed. */
  public void refuted() {
    refuted = true;
  }

  /** Closes the scope of a decision. */
  void undecide() {
    if (refuted) {
      closeRefuted();
    } else {
      close();
    }
    refuted = false;
  }

  /** Puts the next lemmas under one more literal. There must be a proof. */
  public void open(int lit) {
    clause.push(-variables.dimacs(lit));
    marks.push(tails.size());
  }

  /** Closes a scope that unit propagation refutes, and logs the negation of its literal. */
  public void closeRefuted() {
    proof.add(clause.array(), clause.size());
    keep(close());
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
      int unit = variables.dimacs(lit);
      write(true, unit, condition, NONE);
      keep(unit);
    }
  }

  /** Logs a literal that both {@code cause} and its negation propagate. */
  public void addNecessary(int lit, int cause) {
    if (enabled) {
      int unit = variables.dimacs(lit);
      int other = -variables.dimacs(cause);
      // With this half, the negated literal propagates the other half's premise.
      write(true, unit, condition, other);
      addUnit(lit);
      write(false, unit, condition, other);
    }
  }

  /** Returns the scope's negated literal. */
  private int close() {
    for (int mark = marks.pop(); tails.size() > mark; ) {
      write(false, tails.pop(), tails.pop(), NONE);
    }
    return clause.pop();
  }

  private boolean isLastUnit(int dimacs) {
    int end = tails.size();
    return end > marks.get(marks.size() - 1)
        && tails.get(end - 1) == dimacs
        && tails.get(end - 2) == NONE;
  }

  private void keep(int unit) {
    tails.push(condition);
    tails.push(unit);
  }

  private void write(boolean add, int unit, int second, int third) {
    int prefix = clause.size();
    // A check reuses the propagation of the literals that successive lemmas begin with.
    append(second);
    clause.push(unit);
    append(third);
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
