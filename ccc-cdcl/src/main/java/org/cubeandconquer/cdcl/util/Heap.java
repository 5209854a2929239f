package org.cubeandconquer.cdcl.util;

import java.util.Arrays;

/** A binary heap of small integers, with the highest score on top. Scores outlive membership. */
public final class Heap {
  private double[] scores = new double[0];
  private int[] members = new int[0];

  /** One more than each element's index in {@code members}, or 0 for one that is outside. */
  private int[] places = new int[0];

  private int size;

  public void grow(int capacity) {
    if (capacity <= scores.length) {
      return;
    }
    scores = Arrays.copyOf(scores, capacity);
    members = Arrays.copyOf(members, capacity);
    places = Arrays.copyOf(places, capacity);
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int top() {
    return members[0];
  }

  public double score(int element) {
    return scores[element];
  }

  /** Adds an element unless it is there. */
  public void add(int element) {
    if (places[element] == 0) {
      siftUp(element, size++);
    }
  }

  public int pop() {
    int top = members[0];
    places[top] = 0;
    if (--size > 0) {
      siftDown(members[size], 0);
    }
    return top;
  }

  public void setScore(int element, double score) {
    double old = scores[element];
    scores[element] = score;
    int at = places[element] - 1;
    if (at >= 0) {
      if (score >= old) {
        siftUp(element, at);
      } else {
        siftDown(element, at);
      }
    }
  }

  public void scale(double factor) {
    for (int element = 0; element < scores.length; element++) {
      scores[element] *= factor;
    }
  }

  public void clear() {
    while (size > 0) {
      places[members[--size]] = 0;
    }
  }

  /** Empties the heap and moves the scores. */
  public void renumber(Renumbering renumbering) {
    clear();
    scores = renumbering.moved(scores);
  }

  private void siftUp(int element, int from) {
    double score = scores[element];
    int at = from;
    while (at > 0) {
      int parent = members[(at - 1) >> 1];
      if (scores[parent] >= score) {
        break;
      }
      put(parent, at);
      at = (at - 1) >> 1;
    }
    put(element, at);
  }

  private void siftDown(int element, int from) {
    double score = scores[element];
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && scores[members[child + 1]] > scores[members[child]]) {
        child++;
      }
      if (scores[members[child]] <= score) {
        break;
      }
      put(members[child], at);
      at = child;
    }
    put(element, at);
  }

  private void put(int element, int at) {
    members[at] = element;
    places[element] = at + 1;
  }
}
