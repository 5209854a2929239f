package org.cubeandconquer.lookahead.exhaust;

import org.cubeandconquer.lookahead.lanes.Lanes;
import org.cubeandconquer.lookahead.lanes.SweepPropagator;
import org.cubeandconquer.lookahead.path.IntArrayStack;
import org.cubeandconquer.lookahead.path.ScopedLemmas;
import org.cubeandconquer.lookahead.probe.Counter;
import org.cubeandconquer.lookahead.probe.Counts;
import org.cubeandconquer.lookahead.residual.ClauseBlock;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Rows;
import org.cubeandconquer.lookahead.residual.Work;

/** Searches the whole subtree of a node, and gives up as soon as that looks too long. */
public final class SubtreeSearch {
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
  private static final long OPENING = 1000;

  /** Divides the wanted effort under a proof: a decision costs far more to check than to make. */
  private static final int PROOF_THRIFT = 4;

  private final Lanes lanes = new Lanes();
  private final SweepPropagator sweeping;
  private final LaneBranching branching;
  private final SubtreeSelector selector;
  private final DecisionTree tree;
  private final LaneSearches searches;
  private final Counts counts;
  private final Work work;
  private final int wanted;
  private Residual residual = new Residual();
  private long[] before = {};
  private long models;

  /** The decisions and the sweeps of this search. */
  private int effort;

  /** Aims at trees of about {@code size} decisions, and searches none if that is 0. */
  public SubtreeSearch(int size, ScopedLemmas lemmas, Counts counts, Work work) {
    wanted = lemmas.enabled() ? (size + PROOF_THRIFT - 1) / PROOF_THRIFT : size;
    this.counts = counts;
    this.work = work;
    sweeping = new SweepPropagator(work);
    selector = new SubtreeSelector(OPENING * wanted, work);
    tree = new DecisionTree(lemmas);
    searches = new LaneSearches(tree, work);
    branching = new LaneBranching(searches, work);
  }

  /** Begins on a weighed residual, and returns false if it is not worth a try. */
  public boolean begin(Residual residual) {
    boolean fits = residual.blocks() == 1 && residual.variables() <= MOST_VARIABLES;
    if (wanted == 0 || !fits || !selector.admits(residual)) {
      return false;
    }
    this.residual = residual;
    int bound = residual.literalBound();
    before = before.length < bound ? new long[bound] : before;
    branching.begin(residual);
    sweeping.attach(residual);
    sweeping.reset(lanes);
    tree.clear();
    searches.begin(lanes.masks(), bound);
    effort = 0;
    return true;
  }

  /** Sweeps once, and moves on each lane that has met a conflict or a fixpoint. */
  public State step() {
    long changed = sweep();
    long conflicts = lanes.failed() & searches.active();
    long live = searches.active() & ~conflicts;
    long settled = live & ~changed;
    searches.backtrack(conflicts);
    effort++;
    if (branching.isDue(settled, live)) {
      searches.prepareDecisions(settled);
      models = branching.decide(settled, lanes.masks());
      if (models != 0) {
        assert isModel(Long.lowestOneBit(models)) : "a lane settled beside a false clause";
        counts.add(Counter.EXHAUSTIVE_MODELS, 1);
        return State.SATISFIED;
      }
      effort += Long.bitCount(settled);
    }
    if (searches.active() == 0) {
      assert Math.abs(searches.closed() - 1) < 1e-9 : "the refuted branches are not the whole tree";
      counts.add(Counter.EXHAUSTIVE_REFUTATIONS, 1);
      tree.log(residual);
      selector.refuted((double) effort / wanted);
      return State.REFUTED;
    }
    double earned = wanted * searches.closed();
    if (effort > GRACE + TOLERANCE * earned || searches.tooDeep()) {
      counts.add(Counter.EXHAUSTIVE_GIVE_UPS, 1);
      selector.gaveUp(Math.min(MOST_EXCESS, effort / earned));
      return State.GIVEN_UP;
    }
    searches.donate();
    return State.SEARCHING;
  }

  /** Hears that probing refuted a residual. */
  public void probedLeaf(Residual leaf) {
    selector.probedLeaf(leaf);
  }

  /** Returns the model that was found, as original literals. */
  public IntArrayStack model() {
    IntArrayStack model = new IntArrayStack();
    long lane = Long.lowestOneBit(models);
    for (int lit = 2; lit < residual.literalBound(); lit++) {
      if ((lanes.masks()[lit] & lane) != 0) {
        model.push(residual.origin(lit));
      }
    }
    return model;
  }

  private boolean isModel(long lane) {
    ClauseBlock block = residual.block(0);
    for (int tier = 0; tier < block.tiers(); tier++) {
      Rows rows = block.tier(tier);
      for (int start = 0; start < rows.end; start += rows.width) {
        long satisfied = 0;
        for (int at = start; at < start + rows.width; at++) {
          satisfied |= lanes.masks()[rows.lits[at]];
        }
        lane &= satisfied;
      }
    }
    return lane != 0;
  }

  /** Returns the lanes that gained a literal. */
  private long sweep() {
    long[] masks = lanes.masks();
    long[] old = before;
    int bound = residual.literalBound();
    System.arraycopy(masks, 0, old, 0, bound);
    lanes.failOnly(~searches.active());
    sweeping.sweepAll(lanes);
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
