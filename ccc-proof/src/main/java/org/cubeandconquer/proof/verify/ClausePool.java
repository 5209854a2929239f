package org.cubeandconquer.proof.verify;

import java.util.Arrays;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.pieces.Step;
import org.jspecify.annotations.Nullable;

/** One log's clauses, found by their fingerprints. The ref of a removed clause is used again. */
final class ClausePool {
  /** The ref of no clause. */
  static final int NONE = 0;

  private static final int[] FREE = {};

  /** By ref: the lits, of which the first two are watched. A free ref has none. */
  int[][] lits = {FREE, FREE};

  /** By ref: how often the clause has been added and not deleted. */
  int[] copies = new int[2];

  /** By ref: where among the unwatched lits of a long clause a search for a watch starts. */
  int[] searched = new int[2];

  /** By ref: what LRAT is told of the clause. */
  @Nullable Step[] steps = new Step[2];

  private long[] fingerprints = new long[2];
  private int[] buckets = new int[4];

  /** By ref: the next in its bucket, or the next free one. */
  private int[] next = new int[2];

  private int free = NONE;
  private int end = 1;

  /** Returns a bound on the refs. */
  int end() {
    return end;
  }

  /** Returns some clause with a fingerprint, or none. */
  int find(long fingerprint) {
    int ref = buckets[bucket(fingerprint)];
    while (ref != NONE && fingerprints[ref] != fingerprint) {
      ref = next[ref];
    }
    return ref;
  }

  /** Returns the clause with just these lits, or none. No verdict rests on a fingerprint. */
  int find(long fingerprint, LiteralSet clause) {
    int ref = find(fingerprint);
    boolean same = lits[ref].length == clause.size();
    for (int i = 0; same && i < clause.size(); i++) {
      same = clause.contains(lits[ref][i]);
    }
    return same ? ref : NONE;
  }

  int add(int[] clause, long fingerprint, @Nullable Step step) {
    if (free == NONE && end == lits.length) {
      grow();
    }
    int ref = free == NONE ? end++ : free;
    free = next[ref];
    lits[ref] = clause;
    copies[ref] = 1;
    steps[ref] = step;
    fingerprints[ref] = fingerprint;
    link(ref);
    return ref;
  }

  void remove(int ref) {
    int bucket = bucket(fingerprints[ref]);
    if (buckets[bucket] == ref) {
      buckets[bucket] = next[ref];
    } else {
      int before = buckets[bucket];
      while (next[before] != ref) {
        before = next[before];
      }
      next[before] = next[ref];
    }
    lits[ref] = FREE;
    steps[ref] = null;
    next[ref] = free;
    free = ref;
  }

  private void link(int ref) {
    int bucket = bucket(fingerprints[ref]);
    next[ref] = buckets[bucket];
    buckets[bucket] = ref;
  }

  private int bucket(long fingerprint) {
    return (int) fingerprint & (buckets.length - 1);
  }

  /** No ref is free. */
  private void grow() {
    lits = Arrays.copyOf(lits, 2 * end);
    copies = Arrays.copyOf(copies, 2 * end);
    searched = Arrays.copyOf(searched, 2 * end);
    steps = Arrays.copyOf(steps, 2 * end);
    fingerprints = Arrays.copyOf(fingerprints, 2 * end);
    next = new int[2 * end];
    buckets = new int[4 * end];
    for (int ref = 1; ref < end; ref++) {
      link(ref);
    }
  }
}
