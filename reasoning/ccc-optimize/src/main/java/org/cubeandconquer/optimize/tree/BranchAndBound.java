package org.cubeandconquer.optimize.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cubeandconquer.optimize.rows.Program;
import org.cubeandconquer.optimize.rows.Propagator;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Search;

/**
 * A depth-first search that leaves a node when propagation fails, or when the linear relaxation
 * shows that it holds nothing cheaper than the best model (Land and Doig, 1960).
 */
public final class BranchAndBound implements Search {
  /** The simplex method takes up to 8 bytes for each pair of variables. */
  private static final int MOST_VARIABLES = 2500;

  /** The quota once the cores have passed its root's bound, which shows a weak relaxation. */
  private static final double QUOTA_BEHIND = 0.3;

  /** The quota once it has closed a promising part of its tree, so that its end is in sight. */
  private static final double QUOTA_AHEAD = 2;

  private static final double PROMISING = 0.02;

  /** A value this near to 0 or 1 counts as that. */
  private static final double INTEGRAL = 1e-5;

  /** A decision, with its lit's value and the bound in the node above it. */
  private static final class Branch {
    final int trailSize;
    final double bound;
    int lit;
    double value;
    boolean second;
    boolean measured;

    Branch(int trailSize, double bound, int lit, double value) {
      this.trailSize = trailSize;
      this.bound = bound;
      this.lit = lit;
      this.value = value;
    }
  }

  private final Bounds bounds;
  private final Program program;
  private final boolean proves;
  private final Propagator propagator;
  private final Relaxation relaxation;
  private final PseudoCosts pseudoCosts;
  private final Deque<Branch> path = new ArrayDeque<>();
  private long rootBound = Long.MAX_VALUE;
  private long nodes;
  private boolean done;

  /** Unless it proves, it only offers models: no checker could follow its lower bounds. */
  public BranchAndBound(Bounds bounds, Program program, boolean proves) {
    this.bounds = bounds;
    this.program = program;
    this.proves = proves;
    propagator = new Propagator(program.rows);
    relaxation = new Relaxation(program);
    pseudoCosts = new PseudoCosts(program.rows.variables);
  }

  public static boolean suits(Program program) {
    return program.rows.variables <= MOST_VARIABLES;
  }

  @Override
  public double quota() {
    if (done) {
      return 0;
    }
    return proves && closedPart() >= PROMISING
        ? QUOTA_AHEAD
        : rootBound < bounds.lower() ? QUOTA_BEHIND : 1;
  }

  /** Returns the part of the tree that is closed, if each branch halves it. */
  private double closedPart() {
    double closed = 0;
    for (Branch branch : path) {
      closed = (closed + (branch.second ? 1 : 0)) / 2;
    }
    return closed;
  }

  @Override
  public long run(long work) {
    long start = work();
    long firstNode = nodes;
    while (!done && work() - start < work && !bounds.isOver()) {
      if (!visit()) {
        backtrack();
      }
    }
    bounds.meter.count("nodes", nodes - firstNode);
    return bounds.meter.charge(work() - start);
  }

  private long work() {
    return relaxation.work() + propagator.work;
  }

  /** Takes the node a step further, and returns false if it holds nothing better. */
  private boolean visit() {
    long wanted = bounds.wanted();
    double cutoff = relaxation.scaled(wanted);
    if (!relaxation.solve(propagator.values, cutoff)) {
      return true;
    }
    measure(Math.min(relaxation.bound, cutoff));
    if (relaxation.bound > cutoff || wanted < program.constant) {
      return false;
    }
    if (path.isEmpty()) {
      rootBound = relaxation.trueBound(program.constant, wanted);
      if (proves) {
        bounds.raise(rootBound);
      }
      if (relaxation.cut()) {
        return true;
      }
    }
    int before = propagator.size;
    return fixByPenalties(cutoff - relaxation.bound) && (hasMovedSince(before) || branch());
  }

  private void measure(double bound) {
    Branch last = path.peek();
    if (last != null && !last.measured) {
      last.measured = true;
      if (1 - last.value > INTEGRAL && Double.isFinite(bound - last.bound)) {
        pseudoCosts.note(last.lit, 1 - last.value, bound - last.bound);
      }
    }
  }

  private boolean fixByPenalties(double room) {
    for (int lit = 0; lit < propagator.values.length; lit++) {
      if (propagator.values[lit] == 0 && relaxation.penalty(lit) > room) {
        propagator.set(lit ^ 1);
      }
    }
    return propagator.propagate();
  }

  /** Returns whether later lits of the trail rule the relaxation's values out. */
  private boolean hasMovedSince(int trailSize) {
    for (int i = trailSize; i < propagator.size; i++) {
      if (relaxation.value(propagator.trail[i]) < 1 - INTEGRAL) {
        return true;
      }
    }
    return false;
  }

  private boolean branch() {
    int best = -1;
    double most = -1;
    for (int lit = 0; lit < propagator.values.length; lit += 2) {
      double value = relaxation.value(lit);
      if (propagator.values[lit] == 0) {
        double score = value > INTEGRAL && value < 1 - INTEGRAL ? pseudoCosts.score(lit, value) : 0;
        if (best < 0 || score > most) {
          most = score;
          best = nearer(lit);
        }
      }
    }
    if (most <= 0 && offerRounded()) {
      return true;
    }
    if (best < 0) {
      return false;
    }
    path.push(new Branch(propagator.size, relaxation.bound, best, relaxation.value(best)));
    nodes++;
    return propagator.assume(best);
  }

  private int nearer(int lit) {
    return relaxation.value(lit) >= 0.5 ? lit : lit ^ 1;
  }

  /** Returns whether the relaxation's values, rounded, are a better model. */
  private boolean offerRounded() {
    int size = propagator.size;
    for (int lit = 0; lit < propagator.values.length; lit += 2) {
      if (propagator.values[lit] == 0) {
        propagator.set(nearer(lit));
      }
    }
    boolean better =
        propagator.propagate() && bounds.offer(program.model(lit -> propagator.values[lit] > 0));
    propagator.undo(size);
    return better;
  }

  private void backtrack() {
    for (; !path.isEmpty(); path.pop()) {
      Branch last = path.getFirst();
      propagator.undo(last.trailSize);
      if (!last.second) {
        last.second = true;
        last.measured = false;
        last.lit ^= 1;
        last.value = 1 - last.value;
        if (propagator.assume(last.lit)) {
          return;
        }
      }
    }
    done = true;
    if (proves) {
      bounds.close();
    }
  }
}
