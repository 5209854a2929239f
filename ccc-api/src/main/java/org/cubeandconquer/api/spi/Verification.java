package org.cubeandconquer.api.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.Statistics;

/**
 * The check of one run's proof while it is made. Each solver has a log that checks its steps at
 * once, and forgets what the solver deletes. A clause passes from one log to another only as a
 * {@link Lemma}, which nothing but a check can make.
 *
 * <p>Users do not need this interface: it is the engine's own protocol with its checker. To have a
 * run verified, call {@code Ccc.withVerification}.
 *
 * <p>The engine calls it from any thread. Whatever does not follow gives a {@link SolverException}
 * that says where the evidence is kept.
 */
public interface Verification {
  /** A clause that follows from the formula that is being searched. */
  interface Lemma {}

  /** The log of one solver, which one thread uses at a time. */
  interface Log extends ProofLog {
    /** Checks a clause, and returns it for others to use. The log does not keep it. */
    Lemma prove(int[] literals, int size);

    /** Takes in a copy of a lemma, which the solver may delete. */
    void use(Lemma lemma);

    /** Returns about how many memory visits its checks have taken. */
    long work();
  }

  /**
   * Returns the log of the simplifiers, which no other log is used beside.
   *
   * @param frozen the variables of given cubes, whose values no step may change
   */
  Log beginSimplifying(BitSet frozen);

  /** Checks that the simplifiers' steps lead to a formula, which is searched from now on. */
  void endSimplifying(Formula simplified);

  /** Searches a formula from now on that an earlier start has shown to be simplified rightly. */
  void resume(Formula simplified);

  /** Returns a log for one more solver of the formula that is being searched. */
  Log newLog();

  /** Returns, unchecked, a clause that an earlier start or a shard has verified. */
  Lemma recall(int[] clause);

  /** Checks that the negations of a cube's two halves refute it, and returns its negation. */
  Lemma join(Cube cube, Lemma first, Lemma second);

  /**
   * Checks another solver's refutation of the searched formula followed by a cube's literals as
   * unit clauses, and returns the cube's negation.
   */
  Lemma refute(Cube cube, InputStream proof) throws IOException;

  /** Checks that a cube is refuted: by a lemma, or because the empty clause has been proved. */
  void requireRefuted(Cube cube, Lemma... lemmas);

  /**
   * Returns once an outside checker, if there is one, has accepted all steps so far.
   *
   * @return false if a limit has broken off a check, which leaves lemmas unchecked: nothing may be
   *     claimed then, now or later
   */
  boolean flush();

  /** Returns what was checked, under names that start with {@code verify.}. No log is in use. */
  Statistics statistics();
}
