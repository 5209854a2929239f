package org.cubeandconquer.proof.verify;

import java.io.IOException;
import java.util.Arrays;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.api.spi.ProofChecker.Verified;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.pieces.Step;
import org.cubeandconquer.proof.read.ProofReader;

/** Checks DRAT or SR steps from first to last, where they lead to a formula and refute nothing. */
public final class Derivation {
  private static final long[] NO_HINTS = {};

  private final Database database;
  private final Rules rules;

  /** Starts from a formula. */
  public Derivation(Formula from, Meter meter) {
    Tracer none = new Tracer(null, Step.Life.RELEASED);
    database = new Database(new Base(from, new Step[0]), none, variable -> true, meter);
    rules = new Rules(database);
  }

  /** Returns whether all steps hold, and each clause of a formula follows from what they leave. */
  public Verdict leadsTo(Formula to, ProofReader steps) throws IOException {
    long lemmas = 0;
    while (steps.next()) {
      if (steps.deletion()) {
        database.load(steps.literals(), steps.size());
        database.delete();
      } else if (add(steps.literals(), steps.size())) {
        lemmas++;
      } else {
        return new NotVerified("the step at " + steps.describe(steps.position()) + " is wrong");
      }
    }
    for (int i = 0; i < to.clauses(); i++) {
      database.load(to.clause(i), to.size(i));
      if (!follows()) {
        return new NotVerified("clause " + (i + 1) + " of the result does not follow by the steps");
      }
    }
    return new Verified(Formula.of(), Statistics.EMPTY.plus("check.lemmas", lemmas));
  }

  /** A step of SR has its first literal twice more after the clause, and then pairs. */
  private boolean add(int[] step, int size) {
    int end = 1;
    while (end < size && step[end] != step[0]) {
      end++;
    }
    boolean hasPairs = end + 2 < size && step[end + 1] == step[0] && (size - end) % 2 == 0;
    int[] pairs = hasPairs ? Arrays.copyOfRange(step, end + 2, size) : new int[0];
    database.load(step, hasPairs ? end : size);
    if (!follows() && !rules.isRedundant(pairs, variable -> true)) {
      return false;
    }
    database.assignment.backtrack(0);
    database.add(null);
    return true;
  }

  private boolean follows() {
    return database.isRefuted()
        || database.clause.isTautology()
        || database.find() != ClausePool.NONE
        || rules.isRup(NO_HINTS, 0);
  }
}
