package org.cubeandconquer.api.spi;

import java.io.UncheckedIOException;

/**
 * One thread's steps of a DRAT proof. The proof holds a multiset of clauses: delete only a copy
 * that you own. A failure to write is an {@link UncheckedIOException}.
 */
public interface ProofLog {
  /** The log of a run without a proof. */
  ProofLog NONE =
      new ProofLog() {
        @Override
        public boolean enabled() {
          return false;
        }

        @Override
        public void add(int[] literals, int size) {}

        @Override
        public void delete(int[] literals, int size) {}

        @Override
        public void publish() {}
      };

  /** Returns whether steps are kept. It never changes: read it once, and skip the work if not. */
  default boolean enabled() {
    return true;
  }

  /** Logs a lemma that follows by unit propagation, or is RAT on its first literal. */
  void add(int[] literals, int size);

  /** Returns whether the proof is in SR, and so takes {@link #addSubstituted}. It never changes. */
  default boolean takesSubstitutions() {
    return false;
  }

  /**
   * Logs a lemma that is substitution redundant (Buss and Thapen, 2019): where it is false, a
   * witness turns any model into one that satisfies it too. The witness makes the lemma's first
   * literal true, and gives other literals the values that their images had.
   *
   * @param pairs literals, each followed by its image; the first of a pair is of a variable that
   *     neither begins another pair nor the lemma, and is not its own image
   * @throws UnsupportedOperationException unless the log {@link #takesSubstitutions}
   */
  default void addSubstituted(int[] literals, int size, int[] pairs) {
    throw new UnsupportedOperationException("this proof is DRAT: ask takesSubstitutions() first");
  }

  /** Logs that one copy of a clause is no longer needed. */
  void delete(int[] literals, int size);

  /**
   * Returns a variable that no formula, cube or other solver of this proof names, now or later, for
   * a solver to define by RAT steps. Returns 0 if the proof has none to give.
   */
  default int newVariable() {
    return 0;
  }

  /**
   * Returns whether a simplifier's result may name variables that it has defined. If not, it may
   * use them only on its way. It never changes.
   */
  default boolean keepsDefinitions() {
    return true;
  }

  /** Returns whether {@link #hint} is of any use. It never changes. */
  default boolean takesHints() {
    return false;
  }

  /**
   * Names a clause that the next lemma rests on, in the order in which they become unit and, last,
   * false. Units need no hint. A hint that is wrong or missing costs only time.
   *
   * @param fingerprint the sum of {@link #fingerprint} over the clause's literals
   */
  default void hint(long fingerprint) {}

  /**
   * Returns what a literal adds to the fingerprint of a clause. Users do not need it: the built-in
   * CDCL solver names clauses to the built-in checker this way, and a solver that gives no hints is
   * checked all the same.
   */
  static long fingerprint(int literal) {
    long mixed = literal * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    return mixed ^ mixed >>> 32;
  }

  /** Puts the steps so far before every step that any thread logs after this returns. */
  void publish();
}
