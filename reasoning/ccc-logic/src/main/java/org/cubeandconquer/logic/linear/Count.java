package org.cubeandconquer.logic.linear;

import org.jspecify.annotations.Nullable;

/**
 * A number in unary that true literals force up. Its place "at least k" gets a variable and clauses
 * only when it is asked for, so a count costs as much as is used of it, and a later bound builds on
 * an earlier one's clauses (Martins, Joshi, Manquinho and Lynce, 2014).
 */
public abstract class Count {
  /** The largest value. */
  public final int most;

  private Count(int most) {
    this.most = most;
  }

  /** Returns the number of true literals among one or more. */
  public static Count of(int[] literals, Sink sink) {
    return of(literals, 0, literals.length, sink);
  }

  private static Count of(int[] literals, int from, int to, Sink sink) {
    if (to - from <= 1) {
      return new Single(to > from ? literals[from] : Sink.FALSE);
    }
    int middle = (from + to) >>> 1;
    return of(literals, from, middle, sink).plus(of(literals, middle, to, sink), sink);
  }

  /** Returns a literal that is forced to be true if the number is k or more, and else is free. */
  public final int atLeast(int k) {
    return k <= 0 ? Sink.TRUE : k > most ? Sink.FALSE : place(k);
  }

  abstract int place(int k);

  final Count plus(Count other, Sink sink) {
    return most == 0 ? other : other.most == 0 ? this : new Sum(this, other, sink);
  }

  /** Returns half the number, after adding 0 to round down or 1 to round up. */
  final Count half(int rounding) {
    Count whole = this;
    return new Count((most + rounding) / 2) {
      @Override
      int place(int k) {
        return whole.atLeast(2 * k - rounding);
      }
    };
  }

  private static final class Single extends Count {
    private final int literal;

    Single(int literal) {
      super(literal == Sink.FALSE ? 0 : 1);
      this.literal = literal;
    }

    @Override
    int place(int k) {
      return literal;
    }
  }

  /**
   * A place with few ways to reach it has a clause for each, as in the totalizer (Bailleux and
   * Boufkhad, 2003). One with many comes from the sums of the halves, as in Batcher's odd-even
   * merge.
   */
  private static final class Sum extends Count {
    private static final int MOST_WAYS = 24;

    private final Count left;
    private final Count right;
    private final Sink sink;
    private final int[] places;
    private @Nullable Count roundedDown;
    private @Nullable Count roundedUp;

    Sum(Count left, Count right, Sink sink) {
      super(left.most + right.most);
      this.left = left;
      this.right = right;
      this.sink = sink;
      places = new int[most];
    }

    @Override
    int place(int k) {
      if (places[k - 1] == 0) {
        places[k - 1] = sink.newVariable();
        int first = Math.max(0, k - right.most);
        int last = Math.min(k, left.most);
        if (last - first < MOST_WAYS) {
          for (int i = first; i <= last; i++) {
            sink.add(-left.atLeast(i), -right.atLeast(k - i), places[k - 1]);
          }
        } else {
          defineByHalves(k);
        }
      }
      return places[k - 1];
    }

    /** The two sums of halves add up to this one, and the upper exceeds the lower by at most 2. */
    private void defineByHalves(int k) {
      if (roundedDown == null || roundedUp == null) {
        roundedDown = left.half(0).plus(right.half(0), sink);
        roundedUp = left.half(1).plus(right.half(1), sink);
      }
      int lower = roundedDown.atLeast(k / 2);
      int upper = roundedUp.atLeast(k / 2 + 1);
      if (k % 2 == 0) {
        sink.add(-lower, places[k - 1]);
        sink.add(-upper, places[k - 1]);
      } else {
        sink.add(-lower, -upper, places[k - 1]);
      }
    }
  }
}
