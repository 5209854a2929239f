package org.cubeandconquer.engine.job.store;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.engine.estimate.Branch;
import org.jspecify.annotations.Nullable;

/**
 * How a cube stands, by one tree below it.
 *
 * @param share that of all its leaves
 * @param openShare that of the open ones
 * @param openCubes their number
 * @param models those of the closed leaves
 * @param dropped the closed leaves whose proofs were not kept
 * @param closed what closes it, if it is a closed leaf
 * @param halves null if it is a leaf, or they were not wanted
 */
public record Standing(
    double share,
    double openShare,
    long openCubes,
    BigInteger models,
    double seconds,
    long dropped,
    Entry.@Nullable Closed closed,
    @Nullable Halves halves) {
  /** The two sides of a variable. */
  public record Halves(int variable, Standing positive, Standing negative) {}

  /** Hears of a node that has no halves. */
  public interface Visitor {
    void visit(Cube cube, Standing leaf) throws IOException;
  }

  static Standing of(Entry entry) {
    Entry.Closed closed = entry.closed();
    if (closed == null) {
      return open(entry.share(), entry.seconds());
    }
    long dropped = closed.proof() != null && closed.proof().isDropped() ? 1 : 0;
    return new Standing(
        entry.share(), 0, 0, closed.models(), entry.seconds(), dropped, closed, null);
  }

  static Standing open(double share, double seconds) {
    return new Standing(share, share, 1, BigInteger.ZERO, seconds, 0, null, null);
  }

  static Standing of(Halves halves) {
    Standing one = halves.positive;
    Standing other = halves.negative;
    return new Standing(
        one.share + other.share,
        one.openShare + other.openShare,
        one.openCubes + other.openCubes,
        one.models.add(other.models),
        one.seconds + other.seconds,
        one.dropped + other.dropped,
        null,
        halves);
  }

  Standing withoutHalves() {
    return new Standing(share, openShare, openCubes, models, seconds, dropped, closed, null);
  }

  public boolean isClosed() {
    return openCubes == 0;
  }

  /** Returns the one of two trees of one cube that has come further; of equals, the finer one. */
  Standing orBetter(Standing other) {
    if (isClosed() && other.isClosed()) {
      if (!models.equals(other.models)) {
        throw new SolverException("two counts of the same models contradict each other");
      }
      return other.dropped < dropped ? other : this;
    } else if (isClosed() || other.isClosed()) {
      return isClosed() ? this : other;
    }
    int order = Double.compare(other.openShare * share, openShare * other.share);
    order = order != 0 ? order : Long.compare(openCubes, other.openCubes);
    order = order != 0 ? order : Double.compare(seconds, other.seconds);
    return order < 0 ? other : this;
  }

  /** Visits its nodes without halves, in the tree's order. */
  public void forEachLeaf(Cube own, Visitor visitor) throws IOException {
    if (halves == null) {
      visitor.visit(own, this);
      return;
    }
    int[] longer = Arrays.copyOf(own.toArray(), own.size() + 1);
    longer[own.size()] = halves.variable;
    halves.positive.forEachLeaf(Cube.of(longer), visitor);
    longer[own.size()] = -halves.variable;
    halves.negative.forEachLeaf(Cube.of(longer), visitor);
  }

  /** Returns what is left to search. The halves of all that is open must have been kept. */
  public Branch toBranch() {
    if (isClosed()) {
      return Branch.closed();
    } else if (halves == null) {
      return seconds > 0 ? Branch.begun(share) : Branch.open(share);
    }
    return Branch.fork(halves.variable, halves.positive.toBranch(), halves.negative.toBranch());
  }
}
