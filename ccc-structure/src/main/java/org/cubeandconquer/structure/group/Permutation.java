package org.cubeandconquer.structure.group;

import java.util.Arrays;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;

/** An immutable permutation of lits that respects negation. It stores only what it moves. */
public final class Permutation {
  /** Moves nothing. */
  public static final Permutation IDENTITY = new Permutation(new int[0], new int[0]);

  private final int[] moved;
  private final int[] images;

  /** Maps sorted positive lits to their images. */
  Permutation(int[] moved, int[] images) {
    this.moved = moved;
    this.images = images;
  }

  /** Returns the exchange of two lits of different variables. */
  public static Permutation swap(int first, int second) {
    int low = Math.min(first, second);
    int high = Math.max(first, second);
    return new Permutation(
        new int[] {low & ~1, high & ~1}, new int[] {high ^ (low & 1), low ^ (high & 1)});
  }

  /** Returns the positive lits that it moves, sorted. They must not be changed. */
  public int[] moved() {
    return moved;
  }

  /** Returns the image of a lit. */
  public int apply(int lit) {
    int at = Arrays.binarySearch(moved, lit & ~1);
    return at < 0 ? lit : images[at] ^ (lit & 1);
  }

  /** Returns whether a lit is not its own image. */
  public boolean moves(int lit) {
    return apply(lit) != lit;
  }

  /** Returns this permutation followed by another. */
  public Permutation then(Permutation next) {
    GrowingInts from = new GrowingInts();
    GrowingInts to = new GrowingInts();
    int previous = 0;
    for (int lit : Lits.sorted(Lits.concat(moved, next.moved))) {
      int image = next.apply(apply(lit));
      if (lit != previous && image != lit) {
        from.add(lit);
        to.add(image);
      }
      previous = lit;
    }
    return new Permutation(from.toArray(), to.toArray());
  }

  /** Returns whether it is its own inverse. */
  public boolean isInvolution() {
    for (int i = 0; i < moved.length; i++) {
      if (apply(images[i]) != moved[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the order of this one and another makes no difference. */
  public boolean commutesWith(Permutation other) {
    for (int i = 0; i < moved.length; i++) {
      if (other.apply(images[i]) != apply(other.apply(moved[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Returns each moved lit followed by its image, except for the variable of one lit. */
  public int[] pairsWithout(int pivot) {
    GrowingInts pairs = new GrowingInts();
    for (int i = 0; i < moved.length; i++) {
      if (moved[i] != (pivot & ~1)) {
        pairs.add(moved[i]);
        pairs.add(images[i]);
      }
    }
    return pairs.toArray();
  }
}
