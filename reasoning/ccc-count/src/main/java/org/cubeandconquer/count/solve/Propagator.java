package org.cubeandconquer.count.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A partial assignment in decision levels, and unit propagation with two watched literals. */
public final class Propagator {
  private static final int[] NO_BLOCKERS = {};
  private static final int[][] NO_CLAUSES = {};

  private final Effort effort;

  /** By literal: 1 if it is true, -1 if false, and 0 if free. */
  private final byte[] values;

  private final int[] levels;
  private final int[] @Nullable [] reasons;
  private final int[] trail;
  private int assigned;
  private int propagated;

  /** The length of the trail at which each level above 0 began. */
  private final Ints levelStarts = new Ints();

  /** By literal: the clauses that watch it, and another literal of each, which may satisfy it. */
  private final int[][][] watchers;

  private final int[][] blockers;
  private final int[] watchCounts;
  private boolean refuted;

  /** Copies the clauses, and propagates their units. */
  public Propagator(Cnf cnf, Effort effort) {
    this.effort = effort;
    int variables = cnf.variables();
    values = new byte[2 * variables];
    levels = new int[variables];
    reasons = new int[variables][];
    trail = new int[variables];
    watchers = new int[2 * variables][][];
    blockers = new int[2 * variables][];
    watchCounts = new int[2 * variables];
    Arrays.fill(watchers, NO_CLAUSES);
    Arrays.fill(blockers, NO_BLOCKERS);
    for (int[] clause : cnf.clauses()) {
      if (clause.length > 1) {
        // Propagation never reorders a binary clause, so that needs no copy.
        watch(clause.length == 2 ? clause : clause.clone());
      } else if (clause.length == 0 || isFalse(clause[0])) {
        refuted = true;
      } else if (!isTrue(clause[0])) {
        assign(clause[0], null);
      }
    }
    effort.spend(variables + 4L * cnf.clauses().size());
    refuted |= propagate() != null;
  }

  /** Returns whether the clauses as given have a conflict without any decision. */
  public boolean isRefuted() {
    return refuted;
  }

  public boolean isTrue(int lit) {
    return values[lit] > 0;
  }

  public boolean isFalse(int lit) {
    return values[lit] < 0;
  }

  public boolean isFree(int var) {
    return values[2 * var] == 0;
  }

  public int level() {
    return levelStarts.size();
  }

  int levelOf(int var) {
    return levels[var];
  }

  int @Nullable [] reasonOf(int var) {
    return reasons[var];
  }

  /** Returns the number of true literals. */
  public int assigned() {
    return assigned;
  }

  /** Returns a true literal, by its place in the order of assignment. */
  public int trail(int place) {
    return trail[place];
  }

  /** Returns how many literals were true when a level above 0 began. */
  public int startOf(int level) {
    return levelStarts.get(level - 1);
  }

  /** Opens a level, makes a literal true, and propagates. Returns false on a conflict. */
  public boolean assume(int lit) {
    boolean possible = !isFalse(lit);
    decide(lit);
    return possible && propagate() == null;
  }

  /** Opens a level, and makes a literal true if it is free. */
  void decide(int lit) {
    levelStarts.add(assigned);
    if (values[lit] == 0) {
      assign(lit, null);
    }
  }

  void assign(int lit, int @Nullable [] reason) {
    values[lit] = 1;
    values[lit ^ 1] = -1;
    levels[lit >> 1] = levelStarts.size();
    reasons[lit >> 1] = reason;
    trail[assigned++] = lit;
  }

  /** Undoes all levels above one. */
  public void backtrack(int level) {
    if (level < level()) {
      for (int start = levelStarts.get(level); assigned > start; ) {
        int lit = trail[--assigned];
        values[lit] = 0;
        values[lit ^ 1] = 0;
      }
      propagated = assigned;
      levelStarts.truncate(level);
    }
  }

  /** Watches the first two literals of a clause, which it may then reorder. */
  void watch(int[] clause) {
    addWatch(clause[0], clause[1], clause);
    addWatch(clause[1], clause[0], clause);
  }

  private void addWatch(int lit, int blocker, int[] clause) {
    int count = watchCounts[lit]++;
    if (count == blockers[lit].length) {
      blockers[lit] = Arrays.copyOf(blockers[lit], 2 * count + 2);
      watchers[lit] = Arrays.copyOf(watchers[lit], 2 * count + 2);
    }
    blockers[lit][count] = blocker;
    watchers[lit][count] = clause;
  }

  /** Forgets some clauses, which it spoils. The level must be 0. */
  void forget(Iterable<int[]> clauses) {
    clauses.forEach(clause -> clause[0] = -1);
    for (int lit = 0; lit < watchCounts.length; lit++) {
      int kept = 0;
      for (int i = 0; i < watchCounts[lit]; i++) {
        if (watchers[lit][i][0] >= 0) {
          blockers[lit][kept] = blockers[lit][i];
          watchers[lit][kept++] = watchers[lit][i];
        }
      }
      effort.spend(1 + watchCounts[lit]);
      Arrays.fill(watchers[lit], kept, watchers[lit].length, NO_BLOCKERS);
      watchCounts[lit] = kept;
    }
  }

  /** Returns a clause that has become false, or null. */
  int @Nullable [] propagate() {
    int[] conflict = null;
    while (conflict == null && propagated < assigned) {
      conflict = visitWatchers(trail[propagated++] ^ 1);
    }
    return conflict;
  }

  private int @Nullable [] visitWatchers(int falsified) {
    int[][] clauses = watchers[falsified];
    int[] others = blockers[falsified];
    int count = watchCounts[falsified];
    effort.spend(4 + count);
    for (int i = 0; i < count; i++) {
      if (isTrue(others[i])) {
        continue;
      }
      int[] clause = clauses[i];
      int other = clause[0] ^ clause[1] ^ falsified;
      others[i] = other;
      if (isTrue(other)) {
        continue;
      }
      int at = 2;
      while (at < clause.length && isFalse(clause[at])) {
        at++;
      }
      effort.spend(at);
      if (at < clause.length) {
        clause[0] = other;
        clause[1] = clause[at];
        clause[at] = falsified;
        addWatch(clause[1], other, clause);
        watchCounts[falsified] = --count;
        clauses[i] = clauses[count];
        others[i--] = others[count];
      } else if (isFalse(other)) {
        return clause;
      } else {
        assign(other, clause);
      }
    }
    return null;
  }
}
