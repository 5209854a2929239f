package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** A set of the user's variables, whose cost follows their count and not their largest number. */
final class NumberSet {
  private final BitSet near = new BitSet();

  /** Those that would have taken the bits beyond a word for each member. */
  private final Set<Integer> far = new HashSet<>();

  private final int expected;
  private int size;

  /** Takes a count of members that the caller can afford from the start. */
  NumberSet(int expected) {
    this.expected = expected;
  }

  int size() {
    return size;
  }

  boolean contains(int number) {
    return near.get(number) || (!far.isEmpty() && far.contains(number));
  }

  void add(int number) {
    if (!contains(number)) {
      size++;
      if (number / Long.SIZE <= Math.max(expected, size)) {
        near.set(number);
      } else {
        far.add(number);
      }
    }
  }

  void addTo(BitSet numbers) {
    numbers.or(near);
    if (!far.isEmpty()) {
      far.forEach(numbers::set);
    }
  }

  /** Returns the members in ascending order. */
  int[] toArray() {
    int[] numbers = new int[size];
    int at = 0;
    for (int number = near.nextSetBit(0); number >= 0; number = near.nextSetBit(number + 1)) {
      numbers[at++] = number;
    }
    if (!far.isEmpty()) {
      for (int number : far) {
        numbers[at++] = number;
      }
      Arrays.sort(numbers);
    }
    return numbers;
  }
}
