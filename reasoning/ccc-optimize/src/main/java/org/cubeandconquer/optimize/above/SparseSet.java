package org.cubeandconquer.optimize.above;

import java.util.SplittableRandom;

/** A set of small numbers with changes and random draws in constant time. */
final class SparseSet {
  final int[] members;
  int size;

  /** For each member, one more than its index. */
  private final int[] places;

  SparseSet(int capacity) {
    members = new int[capacity];
    places = new int[capacity];
  }

  void set(int number, boolean isMember) {
    int place = places[number];
    if (isMember && place == 0) {
      members[size++] = number;
      places[number] = size;
    } else if (!isMember && place != 0) {
      int moved = members[--size];
      members[place - 1] = moved;
      places[moved] = place;
      places[number] = 0;
    }
  }

  int pop() {
    int last = members[size - 1];
    set(last, false);
    return last;
  }

  int draw(SplittableRandom random) {
    return members[random.nextInt(size)];
  }
}
