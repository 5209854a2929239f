package org.cubeandconquer.count.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cubeandconquer.api.spi.VariableHeap;

/**
 * A CDCL solver whose calls cost by how much of its last model must change, and not by the size of
 * the formula. A counter asks millions of such questions, which is why no general solver will do.
 *
 * <p>It keeps a model, and reads its partial assignment as laid over that. Only a clause in which
 * the assignment has made a true literal false can be broken, so it decides literals of those
 * clauses alone, and stops when none is broken. With the model {@code a, -b, c} and the assumption
 * {@code -a}, it looks at {@code (a or b or d)}, decides {@code b}, and never touches {@code c}.
 */
public final class Oracle {
  /** What a call found. */
  public enum Answer {
    SATISFIABLE,
    UNSATISFIABLE,
    UNKNOWN
  }

  /** MiniSat's decay of activities, and the unit of its Luby restarts in conflicts. */
  private static final double DECAY = 0.95;

  private static final int RESTART_UNIT = 100;
  private static final double LARGEST_BUMP = 1e100;

  /** It keeps this many lemmas at first, and a tenth more after each halving, up to the most. */
  private static final int FIRST_LEMMAS = 2_000;

  private static final int MOST_LEMMAS = 20_000;
  private static final int NONE = -1;

  private final List<int[]> clauses;
  private final int[][] occurrences;
  private final Effort effort;
  private final Propagator assignment;
  private final Analysis analysis;
  private final Ints assumptions = new Ints();
  private final List<int[]> lemmas = new ArrayList<>();
  private int lemmaLimit = FIRST_LEMMAS;

  /** By variable, its true literal: in the model, and when it was last assigned. */
  private final int[] model;

  private final int[] phases;
  private boolean hasModel;
  private boolean refuted;
  private final Ints flipped = new Ints();

  /** The trail agrees with the model up to the first place, and breaks nothing up to the second. */
  private int agreed;

  private int repaired;

  /** How many clauses have been seen to for the literal at the second place. */
  private int nextOccurrence;

  /**
   * The variables of this call's conflicts, which are decided first; all until there is a model.
   */
  private final VariableHeap active = new VariableHeap();

  private final long[] activeIn;
  private long call;
  private double bump = 1;
  private long restarts;
  private long sinceRestart;

  public Oracle(Cnf cnf, int[][] occurrences, Effort effort) {
    this.effort = effort;
    this.occurrences = occurrences;
    clauses = cnf.clauses();
    assignment = new Propagator(cnf, effort);
    analysis = new Analysis(cnf.variables(), assignment, effort, this::bump);
    refuted = assignment.isRefuted();
    model = new int[cnf.variables()];
    activeIn = new long[cnf.variables()];
    Arrays.setAll(model, var -> 2 * var + 1);
    phases = model.clone();
    for (int var = 0; var < model.length; var++) {
      active.add(var);
    }
  }

  /** Adds an assumption, which holds until it is {@linkplain #retract retracted}. */
  public void assume(int lit) {
    backtrack(assumptions.size());
    assumptions.add(lit);
  }

  /** Keeps only the first assumptions. */
  public void retract(int kept) {
    assumptions.truncate(kept);
    backtrack(kept);
  }

  /** Returns a variable's true literal in the last model. */
  public int inModel(int var) {
    return model[var];
  }

  /** Returns the variables in which the last model differs from the one before. */
  public Ints flipped() {
    return flipped;
  }

  /** Returns whether it has found a literal true in every model. */
  public boolean isFixed(int lit) {
    return assignment.isTrue(lit) && assignment.levelOf(lit >> 1) == 0;
  }

  /**
   * Looks for a model under the assumptions, until {@link Effort#work} reaches a mark. After that,
   * another call carries on.
   */
  public Answer solve(long mark) {
    Answer answer = search(mark);
    if (hasModel && answer != Answer.UNKNOWN) {
      call++;
      sinceRestart = 0;
    }
    return answer;
  }

  private Answer search(long mark) {
    while (!refuted) {
      effort.spend(1);
      int[] conflict = assignment.propagate();
      if (conflict != null) {
        learn(conflict);
      } else if (!effort.isBefore(mark)) {
        return Answer.UNKNOWN;
      } else if (sinceRestart > RESTART_UNIT * Long.lowestOneBit(restarts + 1)) {
        restarts++;
        sinceRestart = 0;
        backtrack(assumptions.size());
      } else if (lemmas.size() > lemmaLimit) {
        forgetLongLemmas();
      } else if (assignment.level() < assumptions.size()) {
        int lit = assumptions.get(assignment.level());
        if (assignment.isFalse(lit)) {
          return Answer.UNSATISFIABLE;
        }
        assignment.decide(lit);
      } else {
        int lit = nextDecision();
        if (lit == NONE) {
          keepModel();
          return Answer.SATISFIABLE;
        }
        assignment.decide(lit);
      }
    }
    return Answer.UNSATISFIABLE;
  }

  private int nextDecision() {
    while (!active.isEmpty()) {
      int var = active.pop();
      effort.spend(8);
      if (assignment.isFree(var) && activeIn[var] == call) {
        return phases[var];
      }
    }
    for (; hasModel && repaired < assignment.assigned(); repaired++) {
      int lit = assignment.trail(repaired);
      if (model[lit >> 1] != lit) {
        for (int[] list = occurrences[lit ^ 1]; nextOccurrence < list.length; ) {
          int repair = repairOf(clauses.get(list[nextOccurrence++]));
          if (repair != NONE) {
            return repair;
          }
        }
        nextOccurrence = 0;
      }
    }
    return NONE;
  }

  /** Returns the most active free literal of a clause that is broken, or else {@link #NONE}. */
  private int repairOf(int[] clause) {
    effort.spend(clause.length);
    int best = NONE;
    for (int lit : clause) {
      if (!assignment.isFalse(lit)) {
        if (assignment.isTrue(lit) || model[lit >> 1] == lit) {
          return NONE;
        } else if (best == NONE || active.score(lit >> 1) > active.score(best >> 1)) {
          best = lit;
        }
      }
    }
    return best;
  }

  private void keepModel() {
    flipped.clear();
    for (; agreed < assignment.assigned(); agreed++) {
      int lit = assignment.trail(agreed);
      if (model[lit >> 1] != lit) {
        model[lit >> 1] = lit;
        flipped.add(lit >> 1);
      }
    }
    repaired = agreed;
    hasModel = true;
  }

  private void learn(int[] conflict) {
    effort.countConflict();
    sinceRestart++;
    if (assignment.level() == 0) {
      refuted = true;
      return;
    }
    int[] lemma = analysis.learn(conflict);
    backtrack(lemma.length == 1 ? 0 : assignment.levelOf(lemma[1] >> 1));
    assignment.assign(lemma[0], lemma);
    if (lemma.length > 1) {
      assignment.watch(lemma);
      lemmas.add(lemma);
    }
    bump /= DECAY;
    if (bump > LARGEST_BUMP) {
      active.scale(1 / bump);
      bump = 1;
    }
  }

  private void bump(int var) {
    active.setScore(var, active.score(var) + bump);
    activeIn[var] = call;
  }

  private void backtrack(int level) {
    if (level < assignment.level()) {
      int start = assignment.startOf(level + 1);
      for (int place = start; place < assignment.assigned(); place++) {
        int lit = assignment.trail(place);
        phases[lit >> 1] = lit;
        if (activeIn[lit >> 1] == call) {
          active.add(lit >> 1);
        }
      }
      assignment.backtrack(level);
      agreed = Math.min(agreed, start);
      // What has been undone may have repaired a clause that an earlier literal broke.
      repaired = agreed;
      nextOccurrence = 0;
    }
  }

  /** The newest quarter stays, so that the search cannot go round in a circle of few lemmas. */
  private void forgetLongLemmas() {
    backtrack(0);
    List<int[]> older = lemmas.subList(0, lemmas.size() * 3 / 4);
    older.sort(Comparator.comparingInt(lemma -> lemma.length));
    List<int[]> longest = older.subList(older.size() / 3, older.size());
    assignment.forget(longest);
    longest.clear();
    lemmaLimit = Math.min(MOST_LEMMAS, lemmaLimit + lemmaLimit / 10);
  }
}
