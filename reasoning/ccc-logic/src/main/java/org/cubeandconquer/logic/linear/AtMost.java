package org.cubeandconquer.logic.linear;

import com.google.common.math.LongMath;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The constraint that the weights of the true literals add up to at most a bound. The terms are as
 * in a {@link Linear}, and the bound is from -1 to their total. Nobody changes its arrays.
 */
public final class AtMost {
  /** Up to here, a clause for each pair is about as few as any encoding with helpers has. */
  private static final int MOST_PAIRWISE = 6;

  /** A diagram propagates all that follows, so it is preferred up to so many nodes for a bit. */
  private static final int DIAGRAM_NODES_PER_BIT = 12;

  /** Counters propagate far better than adders, so they are preferred up to so many clauses. */
  private static final long COUNTER_CLAUSES = 2_000_000;

  public final int[] literals;
  public final long[] weights;
  public final long bound;
  public final long total;

  AtMost(int[] literals, long[] weights, long bound) {
    this.literals = literals;
    this.weights = weights;
    this.bound = bound;
    total = Arrays.stream(weights).sum();
  }

  /** Returns the constraint that holds exactly if this one does not. */
  public AtMost negation() {
    return new AtMost(Sink.negated(literals), weights, total - bound - 1);
  }

  /** Returns whether it says no more than that some literal is false. */
  public boolean isClause() {
    return bound >= 0 && bound < total && weights[weights.length - 1] >= total - bound;
  }

  /** Adds clauses by which a literal implies the constraint. The encoding is chosen by size. */
  public void encode(int condition, Sink sink) {
    if (bound < 0) {
      sink.addIf(condition);
    } else if (bound < total) {
      int heavy = 0;
      for (; heavy < literals.length && weights[heavy] > bound; heavy++) {
        sink.addIf(condition, -literals[heavy]);
      }
      AtMost light =
          new AtMost(
              Arrays.copyOfRange(literals, heavy, literals.length),
              Arrays.copyOfRange(weights, heavy, literals.length),
              bound);
      if (bound < light.total) {
        light.reduced().encodeReduced(condition, sink);
      }
    }
  }

  /**
   * Returns the same constraint with smaller numbers. To hold, it must leave out some excess, and a
   * weight does that no better by being larger than the excess. The bound must be below the total.
   */
  public AtMost reduced() {
    long excess = total - bound;
    long[] smaller = new long[weights.length];
    long divisor = 0;
    long sum = 0;
    for (int i = 0; i < smaller.length; i++) {
      smaller[i] = Math.min(weights[i], excess);
      divisor = LongMath.gcd(divisor, smaller[i]);
      sum += smaller[i];
    }
    for (int i = 0; i < smaller.length; i++) {
      smaller[i] /= divisor;
    }
    return new AtMost(literals, smaller, Math.floorDiv(sum - excess, Math.max(1, divisor)));
  }

  private void encodeReduced(int condition, Sink sink) {
    int size = literals.length;
    if (isClause()) {
      sink.addIf(condition, Sink.negated(literals));
    } else if (weights[size - 1] + weights[size - 2] > bound) {
      encodeAtMostOne(literals, condition, sink);
    } else if (weights[0] == 1 || !Diagram.encode(this, diagramNodes(), condition, sink)) {
      if (counterClauses() <= COUNTER_CLAUSES) {
        Watchdog.encode(this, condition, sink);
      } else {
        Adders.encode(this, condition, sink);
      }
    }
  }

  /** Returns about how many clauses {@link Watchdog} needs. */
  public long counterClauses() {
    long counted = Math.min(literals.length, Math.min(bound, total - bound));
    long depth = (long) Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, counted));
    return bits() * depth * depth;
  }

  private long diagramNodes() {
    return DIAGRAM_NODES_PER_BIT * bits();
  }

  private long bits() {
    return Arrays.stream(weights).map(Long::bitCount).sum();
  }

  /**
   * Puts the literals in a square, and allows at most one row and one column. That takes little
   * more than two clauses for each (Chen, 2010).
   */
  private static void encodeAtMostOne(int[] literals, int condition, Sink sink) {
    if (literals.length <= MOST_PAIRWISE) {
      for (int i = 0; i < literals.length; i++) {
        for (int j = 0; j < i; j++) {
          sink.addIf(condition, -literals[j], -literals[i]);
        }
      }
      return;
    }
    int[] columns = new int[(int) Math.ceil(Math.sqrt(literals.length))];
    int[] rows = new int[(literals.length - 1) / columns.length + 1];
    Arrays.setAll(columns, i -> sink.newVariable());
    Arrays.setAll(rows, i -> sink.newVariable());
    for (int i = 0; i < literals.length; i++) {
      sink.add(-literals[i], columns[i % columns.length]);
      sink.add(-literals[i], rows[i / columns.length]);
    }
    encodeAtMostOne(columns, condition, sink);
    encodeAtMostOne(rows, condition, sink);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AtMost that
        && bound == that.bound
        && Arrays.equals(literals, that.literals)
        && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Long.hashCode(bound) + Arrays.hashCode(literals)) + Arrays.hashCode(weights);
  }
}
