package org.cubeandconquer.proof.check;

import java.util.ArrayDeque;
import java.util.Deque;

/** A stack that may hold billions of numbers. It takes and frees memory a page at a time. */
final class IntStack {
  private static final int PAGE = 1 << 12;

  private final Deque<int[]> full = new ArrayDeque<>();
  private int[] top = new int[PAGE];
  private int used;

  IntStack copy() {
    IntStack copy = new IntStack();
    full.forEach(page -> copy.full.addLast(page.clone()));
    copy.top = top.clone();
    copy.used = used;
    return copy;
  }

  boolean isEmpty() {
    return used == 0 && full.isEmpty();
  }

  void push(int value) {
    if (used == PAGE) {
      full.push(top);
      top = new int[PAGE];
      used = 0;
    }
    top[used++] = value;
  }

  int pop() {
    if (used == 0) {
      top = full.pop();
      used = PAGE;
    }
    return top[--used];
  }
}
