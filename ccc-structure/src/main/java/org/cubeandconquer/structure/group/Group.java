package org.cubeandconquer.structure.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.jspecify.annotations.Nullable;

/**
 * The automorphisms of some clauses, narrowed step by step to those that keep certain lits or sets
 * in place. No generating set is computed: a caller asks for the element that it needs, which is
 * searched for by isolating lits in one partition and their images in another: individualisation
 * and refinement, as in McKay and Piperno, "Practical Graph Isomorphism II" (2014).
 */
public final class Group {
  /** The most wrong images that one search tries. Refinement leaves few on most formulas. */
  private static final int MAX_DEAD_ENDS = 32;

  private static final int MAX_DEPTH = 200;

  private final ClauseSet clauses;
  private final Effort effort;
  private final OrderedPartition left;
  private final OrderedPartition right;
  private final Matcher matcher;
  private final List<Permutation> known = new ArrayList<>();
  private int found;
  private int deadEnds;

  /** Starts with the automorphisms that move no frozen variable. */
  public Group(ClauseSet clauses, BitSet frozen, Effort effort) {
    this.clauses = clauses;
    this.effort = effort;
    left = OrderedPartition.of(clauses, effort);
    GrowingInts fixed = new GrowingInts();
    int variables = clauses.litBound() / 2;
    for (int v = frozen.nextSetBit(1); v > 0 && v < variables; v = frozen.nextSetBit(v + 1)) {
      fixed.add(2 * v);
    }
    left.isolate(true, fixed.toArray());
    right = new OrderedPartition(clauses, effort);
    right.copyFrom(left);
    matcher = new Matcher(clauses, left, right, effort);
  }

  /** Returns how many automorphisms have been found. */
  public int found() {
    return found;
  }

  /** Returns a number that a lit shares with all its images, and perhaps with other lits. */
  public int cell(int lit) {
    return left.cell(lit);
  }

  /** Returns how many lits have the cell of a lit. With fewer than two, nothing moves it. */
  public int cellSize(int lit) {
    return left.size(left.cell(lit));
  }

  /** Returns the lits that have the cell of a lit, sorted. */
  public int[] cellOf(int lit) {
    return left.members(left.cell(lit));
  }

  /** Returns one lit of each cell that has several. */
  public int[] movableCells() {
    GrowingInts lits = new GrowingInts();
    effort.spend(left.count());
    for (int cell = 1; cell < left.count(); cell++) {
      if (left.size(cell) > 1) {
        lits.add(left.member(cell, 0));
      }
    }
    return lits.toArray();
  }

  /** Returns the rest of a lit's cell in the parts that fixing the lit makes, smallest first. */
  public List<int[]> cellAround(int lit) {
    int[] members = cellOf(lit);
    int before = left.count();
    left.isolate(true, lit);
    BitSet seen = new BitSet();
    List<int[]> parts = new ArrayList<>();
    for (int member : members) {
      if (member != lit && !seen.get(left.cell(member))) {
        seen.set(left.cell(member));
        parts.add(cellOf(member));
      }
    }
    left.undo(before);
    parts.sort(Comparator.comparingInt(part -> part.length));
    return parts;
  }

  /** Narrows the group to what moves none of these different lits. */
  public void fixEach(int... lits) {
    narrow(true, lits);
  }

  /** Narrows the group to what maps a set of different lits to itself. */
  public void fixSet(int... lits) {
    narrow(false, lits);
  }

  /** Returns whether a permutation is in the group. Every element that is used passes this. */
  public boolean contains(Permutation permutation) {
    return keepsCells(permutation) && matcher.keepsClauses(permutation);
  }

  /** Returns an element that maps some lits to others, or null if none was found. */
  public @Nullable Permutation find(int[] from, int[] to) {
    long start = effort.charged();
    int common = left.count();
    boolean alike = effort.remains();
    for (int i = 0; i < from.length && alike; i++) {
      alike =
          left.cell(from[i]) == right.cell(to[i]) && matches(left.isolate(true, from[i]), to[i]);
    }
    deadEnds = 0;
    Permutation element = alike ? complete(common, 0) : null;
    left.undo(common);
    right.undo(common);
    // The search goes by hashes, and may have been cut short.
    for (int i = 0; i < from.length && element != null; i++) {
      element = element.apply(from[i]) == to[i] ? element : null;
    }
    if (element == null || !keepsCells(element)) {
      return null;
    }
    effort.refundSince(start);
    known.add(element);
    found++;
    return element;
  }

  /** Returns the elements that were found and are still in the group. */
  List<Permutation> known() {
    return known;
  }

  private void narrow(boolean apart, int[] lits) {
    left.isolate(apart, lits);
    right.copyFrom(left);
    for (int i = known.size() - 1; i >= 0; i--) {
      if (!keepsCells(known.get(i))) {
        known.remove(i);
      }
    }
  }

  private boolean keepsCells(Permutation permutation) {
    effort.spend(permutation.moved().length);
    for (int lit : permutation.moved()) {
      int image = permutation.apply(lit);
      if (cell(image) != cell(lit) || cell(image ^ 1) != cell(lit ^ 1)) {
        return false;
      }
    }
    return true;
  }

  /** Isolates an image on the right, and returns whether that went as on the left. */
  private boolean matches(long leftTrace, int image) {
    return right.isolate(true, image) == leftTrace && right.count() == left.count();
  }

  /** Returns a permutation that keeps the clauses, or null. The caller undoes the partitions. */
  private @Nullable Permutation complete(int common, int depth) {
    int[] differing = matcher.differing(common);
    Permutation guess = matcher.guess(differing);
    if (guess != null && matcher.keepsClauses(guess)) {
      return guess;
    }
    int lit = branch(differing);
    if (lit == 0 || depth == MAX_DEPTH) {
      return null;
    }
    int[] images = right.members(left.cell(lit));
    int first = Math.max(0, Arrays.binarySearch(images, guess == null ? lit : guess.apply(lit)));
    int before = left.count();
    long trace = left.isolate(true, lit);
    int after = left.count();
    for (int i = 0; i < images.length && deadEnds < MAX_DEAD_ENDS && effort.remains(); i++) {
      Permutation element =
          matches(trace, images[(first + i) % images.length]) ? complete(common, depth + 1) : null;
      if (element != null) {
        return element;
      }
      deadEnds++;
      left.undo(after);
      right.undo(before);
    }
    return null;
  }

  /** Returns a lit whose image is open: one that must move, or else one next to those; or 0. */
  private int branch(int[] differing) {
    for (int lit : differing) {
      if (cellSize(lit) > 1) {
        return lit;
      }
    }
    for (int i = 0; i < differing.length && effort.remains(); i++) {
      for (int index : clauses.containing(differing[i])) {
        effort.spend(clauses.get(index).length);
        for (int other : clauses.get(index)) {
          if (cellSize(other) > 1) {
            return other;
          }
        }
      }
    }
    return 0;
  }
}
