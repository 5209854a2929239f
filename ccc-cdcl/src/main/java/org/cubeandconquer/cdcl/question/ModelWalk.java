package org.cubeandconquer.cdcl.question;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Steps from a model to one that differs in a few variables, at the cost of those alone, where a
 * search would assign them all. This is model rotation (Belov and Marques-Silva, 2011), but a step
 * may flip more than one variable, so that it gets through an encoding's helpers.
 *
 * <p>A step makes the wanted literal true. While some clause is false, it flips the literal of that
 * clause which breaks the fewest others, and no variable twice. With the clauses (-a h), (-h -b)
 * and the model -a -h b, wanting a flips a, h and b. A step that gets stuck is undone.
 *
 * <p>The walk is on a copy of the clauses, so its models count only for frozen variables. One
 * instance serves one question.
 */
public final class ModelWalk {
  /** Enough to climb an encoding's tree and come down again. */
  private static final int MOST_FLIPS = 100;

  /** How many literals of a false clause are compared. */
  private static final int MOST_CHOICES = 8;

  /** Until it saves searches, the walk gets this part of their work: a quarter. */
  private static final int SEARCH_PER_WALK = 4;

  /** The work of copying the clauses and attaching them again, for each of their words. */
  private static final int COPY_WORK = 4;

  /** The true literals that no step may falsify. */
  final BitSet held = new BitSet();

  /** The true literals of which a step may falsify one, and does if it can. */
  final BitSet spare = new BitSet();

  /** The literals that the last step made true. */
  final IntList flipped = new IntList();

  private final HeldClauses source;
  private final Trail trail;
  private final Meter meter;
  private final boolean enabled;

  /** Breaks ties, so that a step that failed may go another way the next time. */
  private final SplittableRandom random = new SplittableRandom(0);

  private @Nullable CountedClauses clauses;
  private int traded = Variables.NONE;

  /** The work that the walk may still do. */
  private long credit;

  /** Takes, as {@code enabled}, whether the clauses are all that a model must satisfy. */
  public ModelWalk(HeldClauses source, Trail trail, Meter meter, boolean enabled) {
    this.source = source;
    this.trail = trail;
    this.meter = meter;
    this.enabled = enabled;
  }

  /**
   * Moves to the model on the trail, if the searches have paid for that, and returns whether it
   * did. It may take the solver back to the root.
   *
   * @param searchWork what the model cost
   */
  boolean start(long searchWork) {
    credit += searchWork / SEARCH_PER_WALK;
    long price = trail.variables() + (clauses == null ? COPY_WORK * source.size() : 0);
    if (!enabled || credit < 2 * price) {
      return false;
    }
    long before = meter.work;
    byte[] model = Arrays.copyOf(trail.values, 2 * trail.variables());
    CountedClauses copy = clauses == null ? copyClauses() : clauses;
    for (int lit = 0; lit < 2 * copy.variables(); lit++) {
      if (model[lit] > 0 && !copy.isTrue(lit)) {
        copy.flip(lit);
      }
    }
    meter.work += copy.variables() / 4;
    credit -= meter.work - before;
    // Elimination may have outdated the copy.
    clauses = copy.falseClause() == Variables.NONE ? copy : null;
    return clauses != null;
  }

  /** Returns whether it may try another step. */
  boolean mayStep() {
    return credit > 0 && !meter.interrupted();
  }

  /** Hears that a step has saved the searches some work, which the walk may now use. */
  void earn(long work) {
    credit += work;
  }

  /** Returns the spare literal that the last step falsified, or {@link Variables#NONE}. */
  int traded() {
    return traded;
  }

  /** Steps to a model with a literal that is false now, and returns whether it found one. */
  boolean step(int wanted) {
    CountedClauses copy = clauses;
    if (copy == null) {
      return false;
    }
    long before = meter.work++;
    flipped.clear();
    traded = Variables.NONE;
    int lit = mayFlip(wanted) ? wanted : Variables.NONE;
    boolean found = false;
    while (!found && lit != Variables.NONE && flipped.size < MOST_FLIPS) {
      copy.flip(lit);
      flipped.add(lit);
      traded = spare.get(lit ^ 1) ? lit ^ 1 : traded;
      int clause = copy.falseClause();
      found = clause == Variables.NONE;
      lit = found ? Variables.NONE : choose(copy, clause);
    }
    while (!found && !flipped.isEmpty()) {
      copy.flip(flipped.pop() ^ 1);
    }
    credit -= meter.work - before;
    return found;
  }

  private CountedClauses copyClauses() {
    CountedClauses copy = new CountedClauses(source, trail.variables(), meter);
    for (int i = 0; i < trail.size; i++) {
      held.set(trail.lits[i]);
    }
    return copy;
  }

  private int choose(CountedClauses copy, int clause) {
    int best = Variables.NONE;
    double fewest = Double.MAX_VALUE;
    int choices = 0;
    for (int left = copy.size(clause); left > 0 && choices < MOST_CHOICES; left--) {
      int lit = copy.nextLit(clause);
      if (mayFlip(lit)) {
        if (spare.get(lit ^ 1)) {
          return lit;
        }
        choices++;
        double breaks = copy.breaks(lit) + random.nextDouble();
        best = breaks < fewest ? lit : best;
        fewest = Math.min(fewest, breaks);
      }
    }
    return best;
  }

  private boolean mayFlip(int lit) {
    return !held.get(lit ^ 1)
        && (traded == Variables.NONE || !spare.get(lit ^ 1))
        && flipped.indexOf(lit ^ 1) < 0;
  }
}
