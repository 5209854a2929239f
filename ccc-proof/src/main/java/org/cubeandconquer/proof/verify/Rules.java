package org.cubeandconquer.proof.verify;

import static org.cubeandconquer.proof.verify.ClausePool.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.proof.clauses.LiteralSet;

/** Decides whether a database's current clause may be added to it. */
final class Rules {
  /** The images of lits that a witness fixes. No var is 0, so these are no lits. */
  private static final int TRUE = 0;

  private static final int FALSE = 1;

  private final Database database;
  private final LevelledAssignment assignment;
  private final ClausePool pool;
  private final LiteralSet clause;
  private final LiteralSet image = new LiteralSet();

  /** By level, less one: the one lit that it assumes false, or 0 if it assumes several. */
  private int[] negated = new int[2];

  Rules(Database database) {
    this.database = database;
    assignment = database.assignment;
    pool = database.pool;
    clause = database.clause;
  }

  /**
   * Returns whether the clause's negation propagates to a conflict. The hinted clauses are tried
   * first, and all others only if those do not suffice.
   */
  boolean isRup(long[] hints, int count) {
    assignment.backtrack(0);
    database.meter.spend(count);
    negated[0] = 0;
    int conflict = assumeFalse(clause);
    for (int i = 0; i < count && conflict == NONE; i++) {
      int ref = pool.find(hints[i]);
      if (ref != NONE) {
        assignment.apply(ref);
        conflict = assignment.conflict;
      }
    }
    return concludes(conflict, clause);
  }

  /**
   * Returns the same, but assumes one lit a level, and keeps the levels of the last clause that
   * this one begins with. The lemmas of a tree search begin with its path, so checking one costs
   * only the propagation of its last lit. That is most of a verified lookahead run's time, and is
   * no faster if watches move to the path's true lits.
   */
  boolean isRupAlongPath() {
    int level = 0;
    while (level < Math.min(assignment.level, clause.size())
        && negated[level] == clause.get(level)) {
      level++;
    }
    assignment.backtrack(level);
    if (clause.size() > negated.length) {
      negated = Arrays.copyOf(negated, 2 * clause.size());
    }
    for (; level < clause.size() && assignment.propagate(); level++) {
      int lit = clause.get(level);
      if (assignment.values[lit] > 0) {
        return concludes(assignment.reasons[lit >> 1], clause);
      }
      negated[level] = lit;
      assignment.openLevel();
      if (assignment.values[lit] == 0) {
        assignment.assign(lit ^ 1, NONE);
      }
    }
    return concludes(NONE, clause);
  }

  /**
   * Returns whether a witness turns each model that falsifies the clause into one that satisfies it
   * (Buss and Thapen, 2019). The witness makes the first lit true, and gives the first literal of
   * each pair the value of the second. Without pairs, that is RAT.
   *
   * @param changeable the DIMACS variables that a witness may change
   */
  boolean isRedundant(int[] pairs, IntPredicate changeable) {
    if (clause.size() == 0) {
      return false;
    }
    Map<Integer, Integer> witness = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map(witness, database.lit(pairs[i]), database.lit(pairs[i + 1]));
    }
    map(witness, clause.get(0), TRUE);
    assignment.allowVariables(database.variables.count());
    IntStream.Builder changed = IntStream.builder();
    for (Map.Entry<Integer, Integer> entry : witness.entrySet()) {
      if (!changeable.test(Math.abs(database.variables.dimacs(entry.getKey())))) {
        return false;
      } else if (entry.getValue() != TRUE) {
        Arrays.stream(database.containing(entry.getKey())).forEach(changed);
      }
    }
    if (isRup(new long[0], 0)) {
      return true;
    }
    for (int ref : database.tracer.inOrder(changed.build().distinct().toArray(), pool)) {
      database.tracer.candidate(pool.steps[ref]);
      if (!imageFollows(pool.lits[ref], witness, pairs.length > 0)) {
        return false;
      }
    }
    return true;
  }

  private static void map(Map<Integer, Integer> witness, int lit, int image) {
    witness.put(lit, image);
    witness.put(lit ^ 1, image ^ 1);
  }

  /** The first level holds what the clause's negation propagates, and no conflict. */
  private boolean imageFollows(int[] lits, Map<Integer, Integer> witness, boolean mayBeThere) {
    database.meter.spend(1 + lits.length + clause.size());
    image.clear();
    long fingerprint = 0;
    for (int lit : lits) {
      int mapped = witness.getOrDefault(lit, lit);
      if (mapped == TRUE) {
        return true;
      } else if (mapped != FALSE) {
        image.add(mapped);
        fingerprint += ProofLog.fingerprint(database.variables.dimacs(mapped));
      }
    }
    // Under a symmetry, most images are clauses themselves.
    if (mayBeThere && pool.find(fingerprint, image) != NONE) {
      return true;
    }
    for (int i = 0; i < clause.size(); i++) {
      image.add(clause.get(i));
    }
    boolean follows = image.isTautology() || concludes(assumeFalse(image), image);
    assignment.backtrack(1);
    return follows;
  }

  /**
   * Opens a level on which some lits are false. Returns the reason of one that is true, or none.
   */
  private int assumeFalse(LiteralSet lits) {
    assignment.openLevel();
    for (int i = 0; i < lits.size(); i++) {
      int lit = lits.get(i);
      if (assignment.values[lit] > 0) {
        return assignment.reasons[lit >> 1];
      } else if (assignment.values[lit] == 0) {
        assignment.assign(lit ^ 1, NONE);
      }
    }
    return NONE;
  }

  /** Returns whether there is a conflict: the given one, or one that propagation finds. */
  private boolean concludes(int conflict, LiteralSet assumed) {
    if (conflict == NONE && assignment.propagate()) {
      return false;
    }
    database.tracer.trace(database, conflict == NONE ? assignment.conflict : conflict, assumed);
    return true;
  }
}
