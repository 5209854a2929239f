package org.cubeandconquer.lookahead.exhaust;

import org.cubeandconquer.lookahead.lanes.Lanes;
import org.cubeandconquer.lookahead.lanes.Sweeper;
import org.cubeandconquer.lookahead.path.IntStack;
import org.cubeandconquer.lookahead.path.Lemmas;
import org.cubeandconquer.lookahead.probe.Counter;
import org.cubeandconquer.lookahead.probe.Counts;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Work;

/** Searches the whole subtree of a node, and gives up as soon as that looks too long. */
public final class Exhauster {
  /** Where a search stands. */
  public enum State {
    SEARCHING,
    REFUTED,
    SATISFIED,
    GIVEN_UP
  }

  private static final int MOST_VARIABLES = 4096;

  /** The effort that the lanes get to spread out and reach their first leaves. */
  private static final int GRACE = 700;

  /** A search is given up when it heads for this many times the wanted effort. */
  private static final int TOLERANCE = 4;

  /** The most that a tree is believed to exceed the wanted effort, on the little that was seen. */
  private static final int MOST_EXCESS = 64;

  /** The work that precedes the first search, for each unit of wanted effort. */
  private static final long OPENING = 2000;

  private final Lanes lanes = new Lanes();
  private final Sweeper sweeper;
  private final Order order;
  private final Gate gate;
  private final Tree tree;
  private final Dives dives;
  private final Counts counts;
  private final Work work;
  private final int wanted;
  private Residual residual = new Residual();
  private int[] lits = {};
  private long[] before = {};
  private long models;

  /** The decisions and the sweeps of this search. */
  private int effort;

  /** Aims at trees of about {@code wanted} decisions, and searches none if that is 0. */
  public Exhauster(int wanted, Lemmas lemmas, Counts counts, Work work) {
    this.wanted = wanted;
    this.counts = counts;
    this.work = work;
    sweeper = new Sweeper(work);
    order = new Order(work);
    gate = new Gate(OPENING * wanted, work);
    tree = new Tree(lemmas);
    dives = new Dives(tree, work);
  }

  /** Begins on a weighed residual, and returns false if it is not worth a try. */
  public boolean begin(Residual residual) {
    boolean fits = residual.blocks() == 1 && residual.variables() <= MOST_VARIABLES;
    if (wanted == 0 || !fits || !gate.admits(residual)) {
      return false;
    }
    this.residual = residual;
    int bound = residual.literalBound();
    before = before.length < bound ? new long[bound] : before;
    lits = order.of(residual);
    sweeper.attach(residual);
    sweeper.reset(lanes);
    tree.clear();
    dives.begin(lanes.masks(), bound);
    effort = 0;
    return true;
  }

  /** Sweeps once, and moves on each lane that has met a conflict or a fixpoint. */
  public State step() {
    long changed = sweep();
    long conflicts = lanes.failed() & dives.active();
    long settled = dives.active() & ~conflicts & ~changed;
    dives.backtrack(conflicts);
    models = dives.decide(settled, lits, residual.variables());
    if (models != 0) {
      counts.add(Counter.EXHAUSTIVE_MODELS, 1);
      return State.SATISFIED;
    }
    effort += 1 + Long.bitCount(settled);
    if (dives.active() == 0) {
      counts.add(Counter.EXHAUSTIVE_REFUTATIONS, 1);
      tree.log(residual);
      gate.refuted((double) effort / wanted);
      return State.REFUTED;
    }
    double earned = wanted * dives.closed();
    if (effort > GRACE + TOLERANCE * earned || dives.tooDeep()) {
      counts.add(Counter.EXHAUSTIVE_GIVE_UPS, 1);
      gate.gaveUp(Math.min(MOST_EXCESS, effort / earned));
      return State.GIVEN_UP;
    }
    dives.share();
    return State.SEARCHING;
  }

  /** Hears that probing refuted a residual. */
  public void probedLeaf(Residual leaf) {
    gate.probedLeaf(leaf);
  }

  /** Returns the model that was found, as original literals. */
  public IntStack model() {
    IntStack model = new IntStack();
    long lane = Long.lowestOneBit(models);
    for (int lit = 2; lit < residual.literalBound(); lit++) {
      if ((lanes.masks()[lit] & lane) != 0) {
        model.push(residual.origin(lit));
      }
    }
    return model;
  }

  /** Returns the lanes that gained a literal. */
  private long sweep() {
    long[] masks = lanes.masks();
    long[] old = before;
    int bound = residual.literalBound();
    System.arraycopy(masks, 0, old, 0, bound);
    lanes.failOnly(~dives.active());
    sweeper.sweepAll(lanes);
    long conflicts = 0;
    long changed = 0;
    for (int lit = 0; lit < bound; lit += 2) {
      conflicts |= masks[lit] & masks[lit + 1];
      changed |= (masks[lit] ^ old[lit]) | (masks[lit + 1] ^ old[lit + 1]);
    }
    lanes.fail(conflicts);
    work.add(bound + 512L);
    return changed;
  }
}
