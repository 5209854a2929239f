package org.cubeandconquer.structure.group;

import java.util.Arrays;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the automorphism from one partition to another that moves least: the lits that are in the
 * same cell of both stay, and the rest are paired by what they share with those. So the exchange of
 * two rows is found in time that depends on those rows alone, as in Darga, Sakallah and Markov,
 * "Faster Symmetry Discovery using Sparsity of Symmetries" (2008).
 */
final class Matcher {
  private final ClauseSet clauses;
  private final OrderedPartition left;
  private final OrderedPartition right;
  private final Effort effort;
  private final long[] leftSums;
  private final long[] rightSums;
  private final int[] images;
  private final int[] visits;

  /** By variable: the bits in which its lits differ from their images, while those are checked. */
  private final int[] shifts;

  private int visit;

  Matcher(ClauseSet clauses, OrderedPartition left, OrderedPartition right, Effort effort) {
    this.clauses = clauses;
    this.left = left;
    this.right = right;
    this.effort = effort;
    leftSums = new long[clauses.litBound()];
    rightSums = new long[clauses.litBound()];
    images = new int[clauses.litBound()];
    shifts = new int[clauses.litBound() / 2];
    visits = new int[clauses.count()];
  }

  /** Returns the lits whose cells differ, sorted. The partitions were the same at a count. */
  int[] differing(int common) {
    GrowingInts lits = new GrowingInts();
    for (int cell = common; cell < left.count(); cell++) {
      effort.spend(left.size(cell));
      for (int i = 0; i < left.size(cell); i++) {
        int ofLeft = left.member(cell, i);
        if (right.cell(ofLeft) != cell) {
          lits.add(ofLeft);
        }
      }
      for (int i = 0; i < right.size(cell); i++) {
        int ofRight = right.member(cell, i);
        if (left.cell(ofRight) < common) {
          lits.add(ofRight);
        }
      }
    }
    return Lits.sorted(lits.toArray());
  }

  /** Returns a permutation of the differing lits, which may be no automorphism, or null. */
  @Nullable Permutation guess(int[] differing) {
    visit++;
    for (int lit : differing) {
      leftSums[lit] = left.code(lit);
      rightSums[lit] = right.code(lit);
    }
    for (int lit : differing) {
      for (int index : clauses.containing(lit)) {
        if (visits[index] != visit) {
          visits[index] = visit;
          addToSums(clauses.get(index));
        }
      }
    }
    long[] from = keys(differing, leftSums);
    long[] to = keys(differing, rightSums);
    for (int i = 0; i < from.length; i++) {
      if (from[i] >> OrderedPartition.LIT_BITS != to[i] >> OrderedPartition.LIT_BITS) {
        return null;
      }
      images[(int) from[i] & OrderedPartition.LIT_MASK] = (int) to[i] & OrderedPartition.LIT_MASK;
    }
    return permutation(differing);
  }

  /** Returns whether a permutation maps every clause to a clause. */
  boolean keepsClauses(Permutation permutation) {
    visit++;
    int[] moved = permutation.moved();
    effort.pass(8L * moved.length);
    for (int positive : moved) {
      shifts[positive >> 1] = permutation.apply(positive) ^ positive;
    }
    boolean involution = permutation.isInvolution();
    boolean keeps = true;
    for (int i = 0; i < 2 * moved.length && keeps; i++) {
      keeps = keepsClausesOf(moved[i >> 1] ^ (i & 1), involution);
    }
    for (int positive : moved) {
      shifts[positive >> 1] = 0;
    }
    return keeps;
  }

  /** An involution maps a clause's image back to it, so that needs no check of its own. */
  private boolean keepsClausesOf(int lit, boolean involution) {
    for (int index : clauses.containing(lit)) {
      if (visits[index] != visit) {
        visits[index] = visit;
        int[] image = clauses.get(index).clone();
        effort.spend(3L * image.length);
        for (int i = 0; i < image.length; i++) {
          image[i] ^= shifts[image[i] >> 1];
        }
        Lits.sort(image);
        int found = clauses.indexOf(image);
        if (found < 0) {
          return false;
        } else if (involution) {
          visits[found] = visit;
        }
      }
    }
    return true;
  }

  private void addToSums(int[] clause) {
    effort.spend(clause.length);
    long leftSum = 0;
    long rightSum = 0;
    for (int lit : clause) {
      boolean stays = left.cell(lit) == right.cell(lit);
      long name = stays ? Lits.hash(-lit) : 0;
      leftSum += stays ? name : left.code(lit);
      rightSum += stays ? name : right.code(lit);
    }
    long leftKind = Lits.hash(leftSum);
    long rightKind = Lits.hash(rightSum);
    for (int lit : clause) {
      leftSums[lit] += leftKind;
      rightSums[lit] += rightKind;
    }
  }

  private long[] keys(int[] lits, long[] sums) {
    effort.spend(4L * lits.length);
    long[] keys = new long[lits.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = OrderedPartition.key(Lits.hash(sums[lits[i]]) + sums[lits[i] ^ 1], lits[i]);
    }
    Arrays.sort(keys);
    return keys;
  }

  /** Returns null unless the images respect negation. */
  private @Nullable Permutation permutation(int[] sorted) {
    GrowingInts moved = new GrowingInts();
    GrowingInts to = new GrowingInts();
    for (int i = 0; i < sorted.length; i += 2) {
      int lit = sorted[i];
      if (i + 1 == sorted.length
          || sorted[i + 1] != (lit ^ 1)
          || images[lit ^ 1] != (images[lit] ^ 1)) {
        return null;
      }
      if (images[lit] != lit) {
        moved.add(lit);
        to.add(images[lit]);
      }
    }
    return new Permutation(moved.toArray(), to.toArray());
  }
}
