package org.cubeandconquer.cdcl.constraint;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Counts true literals in unary: place i of a count, from 0, says that more than i are true. So two
 * of four is [true, true, false, false]. It counts the quarters and adds their counts, up to a
 * limit.
 *
 * <p>Short counts are added as in the totalizer (Bailleux and Boufkhad, 2003), with a clause for
 * each pair of places. Long ones are added by an odd-even merge (Batcher, 1968), which grows more
 * slowly. Mixing the two is from Abío, Nieuwenhuis, Oliveras and Rodríguez-Carbonell (2013), and
 * merging four counts at once, which halves the helpers, from Karpiński and Piotrów (2019).
 */
final class UnaryCounter {
  /** How many counts are added at once. Two and eight both take more memory. */
  private static final int WAYS = 4;

  /** The most places of counts that the totalizer adds. Beyond, a merge takes less memory. */
  private static final int MOST_PLACES = 6;

  private final Scopes scopes;
  private final boolean forUpperBound;
  private final boolean forLowerBound;
  private final IntList clause = new IntList();

  /**
   * An upper bound needs true literals to raise the count, and a lower one false ones to cap it.
   */
  UnaryCounter(Scopes scopes, boolean forUpperBound, boolean forLowerBound) {
    this.scopes = scopes;
    this.forUpperBound = forUpperBound;
    this.forLowerBound = forLowerBound;
  }

  /** Returns the first {@code limit} places of the literals' count, or all if it has fewer. */
  int[] count(int[] literals, int limit) {
    if (literals.length <= 1) {
      return literals;
    }
    int[][] counts = new int[WAYS][];
    for (int i = 0; i < WAYS; i++) {
      int from = (int) ((long) literals.length * i / WAYS);
      int to = (int) ((long) literals.length * (i + 1) / WAYS);
      counts[i] = count(slice(literals, from, to), limit);
    }
    return add(counts, limit);
  }

  /** Bounds the sum of two counts, whose limit must be above {@code most}. */
  void requireSumAtMost(int most, int[] a, int[] b) {
    for (int i = Math.max(0, most + 1 - b.length); i <= Math.min(most + 1, a.length); i++) {
      addClause(-place(a, i - 1), -place(b, most - i));
    }
  }

  /** Bounds the sum of two counts, whose limit must be at least {@code least}. */
  void requireSumAtLeast(int least, int[] a, int[] b) {
    for (int i = Math.max(0, least - 1 - b.length); i <= Math.min(least - 1, a.length); i++) {
      addClause(place(a, i), place(b, least - 1 - i));
    }
  }

  private int[] add(int[][] counts, int limit) {
    if (Arrays.stream(counts).allMatch(count -> Math.min(count.length, limit) <= MOST_PLACES)) {
      return total(total(counts[0], counts[1], limit), total(counts[2], counts[3], limit), limit);
    }
    // No pair of places that the merge reads lies beyond these limits.
    int[] even = add(everySecond(counts, 0), (limit + WAYS + 1) / 2);
    int[] odd = add(everySecond(counts, 1), (limit + 1) / 2);
    return merge(even, odd, limit);
  }

  private int[] total(int[] a, int[] b, int limit) {
    if (a.length == 0 || b.length == 0) {
      return slice(a.length == 0 ? b : a, 0, limit);
    }
    int[] sum = helpers(Math.min(limit, a.length + b.length));
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length && i + j <= sum.length; j++) {
        raise(place(a, i - 1), place(b, j - 1), place(sum, i + j - 1));
        cap(place(a, i), place(b, j), place(sum, i + j));
      }
    }
    return sum;
  }

  /**
   * Adds the sum of the even places to that of the odd ones. Each count gives the first as much as
   * the second, or one more: [true, true, true, false] gives two and one. So of the totalizer's
   * pairs, only those occur that are 0 to {@link #WAYS} apart. At either end of that range, one of
   * the two places follows from the other, and is left out.
   */
  private int[] merge(int[] even, int[] odd, int limit) {
    int[] sum = helpers(Math.min(limit, even.length + odd.length));
    for (int j = 0; j <= odd.length; j++) {
      for (int i = j; i <= Math.min(j + WAYS, even.length) && i + j <= sum.length; i++) {
        boolean level = i == j;
        boolean farthest = i == j + WAYS;
        raise(
            level ? 0 : place(even, i - 1),
            farthest ? 0 : place(odd, j - 1),
            place(sum, i + j - 1));
        cap(farthest ? 0 : place(even, i), level ? 0 : place(odd, j), place(sum, i + j));
      }
    }
    return sum;
  }

  /** At least i and at least j are at least i + j. */
  private void raise(int a, int b, int sum) {
    if (forUpperBound && sum != 0) {
      addClause(-a, -b, sum);
    }
  }

  /** At most i and at most j are at most i + j. */
  private void cap(int a, int b, int sum) {
    if (forLowerBound && sum != 0) {
      addClause(a, b, -sum);
    }
  }

  private int[] helpers(int count) {
    int[] places = new int[count];
    Arrays.setAll(places, place -> scopes.newHelper());
    return places;
  }

  /** Adds a clause of those literals that are not 0. */
  private void addClause(int... literals) {
    clause.clear();
    for (int literal : literals) {
      if (literal != 0) {
        clause.add(literal);
      }
    }
    scopes.add(clause.toArray());
  }

  /** Returns a place of a count, or 0 for one outside, whose value is known. */
  private static int place(int[] count, int index) {
    return index >= 0 && index < count.length ? count[index] : 0;
  }

  private static int[] slice(int[] count, int from, int to) {
    return Arrays.copyOfRange(count, Math.min(from, count.length), Math.min(to, count.length));
  }

  private static int[][] everySecond(int[][] counts, int first) {
    int[][] halves = new int[WAYS][];
    for (int way = 0; way < WAYS; way++) {
      int[] count = counts[way];
      halves[way] = new int[(count.length - first + 1) / 2];
      Arrays.setAll(halves[way], i -> count[first + 2 * i]);
    }
    return halves;
  }
}
