package org.cubeandconquer.lookahead.probe;

import org.cubeandconquer.lookahead.lanes.LanePropagator;
import org.cubeandconquer.lookahead.lanes.Lanes;
import org.cubeandconquer.lookahead.lanes.SweepPropagator;
import org.cubeandconquer.lookahead.path.IntArrayStack;
import org.cubeandconquer.lookahead.path.PathAssignment;
import org.cubeandconquer.lookahead.path.ScopedLemmas;
import org.cubeandconquer.lookahead.residual.ClauseBlock;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Work;

/**
 * Probes both literals of up to {@link #CAPACITY} variables at once: variable i is true in lane 2i
 * and false in lane 2i + 1. What is proved goes into all lanes, and propagation simply carries on.
 * {@link Lanes} has a worked example. Failed literals are from Freeman's thesis (1995), and
 * necessary assignments from Le Berre, "Exploiting the Real Power of Unit Propagation Lookahead"
 * (2001).
 */
public final class ProbeBatch {
  /** The most variables in a batch. The last pair of lanes assumes nothing. */
  public static final int CAPACITY = 31;

  private static final long EVEN_LANES = 0x5555_5555_5555_5555L;

  private final Lanes lanes = new Lanes();
  private final int[] vars = new int[CAPACITY];
  private final ScopedLemmas lemmas;
  private final Counts counts;
  private final Work work;
  private Residual residual = new Residual();
  private LanePropagator propagator;
  private int size;

  /** The failed lanes whose literals have been negated. */
  private long negated;

  /** Starts with no residual. */
  public ProbeBatch(ScopedLemmas lemmas, Counts counts, Work work) {
    this.lemmas = lemmas;
    this.counts = counts;
    this.work = work;
    propagator = new SweepPropagator(work);
  }

  /** Turns to an indexed residual, with nothing assigned and nothing to probe. */
  public void attach(Residual residual, LanePropagator propagator) {
    this.residual = residual;
    this.propagator = propagator;
    propagator.reset(lanes);
    size = 0;
    negated = 0;
  }

  /** Starts from one lane of another batch, with nothing to probe. */
  void attachUnder(ProbeBatch outer, int lane) {
    attach(outer.residual, outer.propagator);
    lanes.adopt(outer.lanes, lane);
    work.add(2L * outer.lanes.touchedCount());
  }

  /** Drops the probes, and keeps what they proved. */
  public void clear() {
    work.add(lanes.touchedCount());
    lanes.keepBase();
    size = 0;
    negated = 0;
  }

  /** Adds the two probes of a variable, unless it is assigned. */
  public void add(int var) {
    if (isFree(var)) {
      assert size < CAPACITY : "a probe in the base lane would count as proved";
      lanes.raise(2 * var, 1L << (2 * size));
      lanes.raise(2 * var + 1, 2L << (2 * size));
      vars[size++] = var;
      counts.add(Counter.PROBES, 2);
    }
  }

  /** Returns the number of variables that are probed. */
  public int size() {
    return size;
  }

  /** Returns the literal that a lane assumes. */
  public int literal(int lane) {
    return 2 * vars[lane >> 1] + (lane & 1);
  }

  /** Returns whether nothing is proved of a variable. */
  public boolean isFree(int var) {
    return !Lanes.isProved(lanes.masks()[2 * var] | lanes.masks()[2 * var + 1]);
  }

  /** Returns the assignments. */
  public Lanes lanes() {
    return lanes;
  }

  /** Returns the residual that is probed. */
  public Residual residual() {
    return residual;
  }

  /** Returns whether there is a conflict with nothing assumed. */
  public boolean refuted() {
    return (lanes.failed() & Lanes.BASE) != 0;
  }

  /** Probes for a while, and returns whether there is nothing more to find. */
  public boolean step() {
    boolean settled = propagator.propagate(lanes);
    if (refuted()) {
      return true;
    }
    if (lanes.failed() != negated) {
      negateFailedLiterals();
      if (!refuted()) {
        assignNecessary();
      }
      return refuted();
    }
    return settled && !assignNecessary();
  }

  private void negateFailedLiterals() {
    long failed = lanes.failed();
    // A variable that fails both ways refutes the node, and then no other is worth a lemma.
    long both = Long.lowestOneBit(failed & failed >>> 1 & EVEN_LANES);
    for (long rest = (both == 0 ? failed : 3 * both) & ~negated; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      int lit = literal(lane) ^ 1;
      if (!Lanes.isProved(lanes.masks()[lit])) {
        lemmas.addUnit(residual.origin(lit));
        lanes.raise(lit, Lanes.ALL);
        counts.add(Counter.FAILED_LITERALS, 1);
      }
      if (Lanes.has(failed, lane ^ 1)) {
        lanes.fail(Lanes.ALL);
        return;
      }
    }
    negated = failed;
  }

  /** Assigns what holds in both lanes of a variable, or in the one that is left. */
  private boolean assignNecessary() {
    long[] masks = lanes.masks();
    int[] touched = lanes.touched();
    long failed = lanes.failed();
    long pairsWithAFailure = failed | failed >>> 1;
    boolean found = false;
    for (int i = 0; i < lanes.touchedCount(); i++) {
      int lit = touched[i];
      // A failed lane implies anything. Bit 2i of pairs says that lanes 2i and 2i + 1 both have
      // lit.
      long mask = Lanes.unlessProved(masks[lit] | failed);
      long pairs = mask & (mask >>> 1) & EVEN_LANES;
      if (pairs != 0) {
        // Beside a failed lane it follows from that lane's lemma by propagation.
        if ((pairs & pairsWithAFailure) == 0) {
          int cause = literal(Long.numberOfTrailingZeros(pairs));
          lemmas.addNecessary(residual.origin(lit), residual.origin(cause));
          counts.add(Counter.NECESSARY_ASSIGNMENTS, 1);
        }
        lanes.raise(lit, Lanes.ALL);
        found = true;
      }
    }
    work.add(lanes.touchedCount());
    return found;
  }

  /** Adds to {@code into} what holds in a lane, other than the base's, as original literals. */
  public void collect(int lane, IntArrayStack into) {
    long[] masks = lanes.masks();
    int[] touched = lanes.touched();
    for (int i = 0; i < lanes.touchedCount(); i++) {
      if (Lanes.has(Lanes.unlessProved(masks[touched[i]]), lane)) {
        into.push(residual.origin(touched[i]));
      }
    }
    work.add(lanes.touchedCount());
  }

  /** Puts what has been proved on the trail. */
  public void commit(PathAssignment trail) {
    long[] masks = lanes.masks();
    int[] touched = lanes.touched();
    for (int i = 0; i < lanes.touchedCount(); i++) {
      if (Lanes.isProved(masks[touched[i]]) && touched[i] != ClauseBlock.TRUE) {
        assert (masks[touched[i]] | lanes.failed()) == Lanes.ALL : "proved, but not in every lane";
        boolean consistent = trail.assign(residual.origin(touched[i]));
        assert consistent : "a refuted batch must not be committed";
      }
    }
    work.add(lanes.touchedCount());
  }
}
