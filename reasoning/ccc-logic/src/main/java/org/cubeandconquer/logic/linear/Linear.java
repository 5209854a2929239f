package org.cubeandconquer.logic.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Model;

/**
 * A sum in normal form: a constant, and positive weights on literals of distinct variables,
 * heaviest first. So 3 x - 5 y becomes 5 (not y) + 3 x - 5. Nobody changes its arrays.
 */
public final class Linear {
  public final int[] literals;
  public final long[] weights;

  /** The value if no literal is true, which is the least. */
  public final long constant;

  private Linear(int[] literals, long[] weights, long constant) {
    this.literals = literals;
    this.weights = weights;
    this.constant = constant;
  }

  /** Returns the constraint that this sum is at most a bound. */
  public AtMost atMost(long bound) {
    long total = Arrays.stream(weights).sum();
    long room = bound < constant ? -1 : Math.min(bound, constant + total) - constant;
    return new AtMost(literals, weights, room);
  }

  public long valueIn(Model model) {
    long value = constant;
    for (int i = 0; i < literals.length; i++) {
      value += model.satisfies(literals[i]) ? weights[i] : 0;
    }
    return value;
  }

  /** Collects terms in any form. The caller sees to it that their sizes add up within a long. */
  public static final class Builder {
    private final Map<Integer, Long> weightOfVariable = new HashMap<>();
    private long constant;

    /** Adds a term, whose literal may be one of {@link Sink}'s constants. */
    public Builder add(long weight, int literal) {
      if (literal == Sink.TRUE || (literal < 0 && literal != Sink.FALSE)) {
        constant += weight;
      }
      if (Math.abs(literal) != Sink.TRUE) {
        weightOfVariable.merge(Math.abs(literal), literal > 0 ? weight : -weight, Long::sum);
      }
      return this;
    }

    public Linear build() {
      List<Term> terms = new ArrayList<>();
      long least = constant;
      for (Map.Entry<Integer, Long> entry : weightOfVariable.entrySet()) {
        long weight = entry.getValue();
        least += Math.min(0, weight);
        if (weight != 0) {
          terms.add(new Term(Math.abs(weight), Long.signum(weight) * entry.getKey()));
        }
      }
      terms.sort(null);
      int[] literals = new int[terms.size()];
      long[] weights = new long[terms.size()];
      for (int i = 0; i < literals.length; i++) {
        literals[i] = terms.get(i).literal;
        weights[i] = terms.get(i).weight;
      }
      return new Linear(literals, weights, least);
    }
  }

  private record Term(long weight, int literal) implements Comparable<Term> {
    @Override
    public int compareTo(Term other) {
      return weight != other.weight
          ? Long.compare(other.weight, weight)
          : Integer.compare(Math.abs(literal), Math.abs(other.literal));
    }
  }
}
