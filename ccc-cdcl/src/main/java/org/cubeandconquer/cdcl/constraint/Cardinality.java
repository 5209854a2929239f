package org.cubeandconquer.cdcl.constraint;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Chooses the encoding of a bound on the number of true literals. In each of them, a bound that is
 * reached sets the other literals by propagation alone.
 */
public final class Cardinality {
  /** Up to here, a clause for each pair is about as few as any encoding with helpers has. */
  private static final int MOST_PAIRWISE = 6;

  private final Scopes scopes;

  public Cardinality(Scopes scopes) {
    this.scopes = scopes;
  }

  /** Requires that from {@code least} to {@code most} of the literals are true. */
  public void addBetween(int least, int most, int[] literals) {
    int size = literals.length;
    if (least > Math.min(most, size)) {
      scopes.add();
      return;
    }
    // A lower bound on the true literals is an upper bound on the false ones.
    int[] negations = Arrays.stream(literals).map(literal -> -literal).toArray();
    int lower = addDirectly(size - least, negations) ? 0 : least;
    int upper = addDirectly(most, literals) ? size : most;
    if (outputs(lower, upper, size) <= outputs(size - upper, size - lower, size)) {
      addCounter(lower, upper, literals);
    } else {
      addCounter(size - upper, size - lower, negations);
    }
  }

  /** Adds an upper bound if it needs no counter, and returns whether it did. */
  private boolean addDirectly(int most, int[] literals) {
    if (most >= literals.length) {
      return true;
    } else if (most == literals.length - 1) {
      scopes.add(Arrays.stream(literals).map(literal -> -literal).toArray());
    } else if (most == 0) {
      Arrays.stream(literals).forEach(literal -> scopes.add(-literal));
    } else if (most == 1) {
      addAtMostOne(literals);
    } else {
      return false;
    }
    return true;
  }

  /**
   * Replaces three literals at a time by a helper that each implies, which takes three clauses for
   * each literal (Heule's encoding in Knuth, 2015). Helpers go last, which keeps the tree shallow.
   */
  private void addAtMostOne(int[] literals) {
    IntList queue = new IntList();
    queue.addAll(literals, 0, literals.length);
    int head = 0;
    for (; queue.size - head > MOST_PAIRWISE; head += 3) {
      int helper = scopes.newHelper();
      addPairwise(queue.get(head), queue.get(head + 1), queue.get(head + 2), -helper);
      queue.add(helper);
    }
    addPairwise(Arrays.copyOfRange(queue.data, head, queue.size));
  }

  private void addPairwise(int... literals) {
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        scopes.add(-literals[j], -literals[i]);
      }
    }
  }

  /** Counts the two halves. Their sum need not be counted, since only its bounds matter. */
  private void addCounter(int least, int most, int[] literals) {
    int size = literals.length;
    if (most == size && least == 0) {
      return;
    }
    UnaryCounter counter = new UnaryCounter(scopes, most < size, least > 0);
    int limit = outputs(least, most, size);
    int[] first = counter.count(Arrays.copyOf(literals, size / 2), limit);
    int[] second = counter.count(Arrays.copyOfRange(literals, size / 2, size), limit);
    if (most < size) {
      counter.requireSumAtMost(most, first, second);
    }
    if (least > 0) {
      counter.requireSumAtLeast(least, first, second);
    }
  }

  /** Returns how far a counter must count to check both bounds. */
  private static int outputs(int least, int most, int size) {
    return most < size ? most + 1 : least;
  }
}
