package org.cubeandconquer.optimize.shared;

import java.util.Arrays;

/** A growing list of integers, without boxing. */
public final class IntList {
  private int[] data = new int[8];
  public int size;

  public void add(int value) {
    if (size == data.length) {
      data = Arrays.copyOf(data, size + size / 2);
    }
    data[size++] = value;
  }

  public int get(int index) {
    return data[index];
  }

  public int[] toArray() {
    return Arrays.copyOf(data, size);
  }
}
