package org.cubeandconquer.jmh.embedding;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** One solver's answers to some work, and its seconds: cold in a new JVM, and warm on a repeat. */
final class Timing implements Serializable {
  private static final long serialVersionUID = 1;

  final double cold;
  final double warm;
  final int[][] answers;

  /** The time of the last tenth of the warm answers over that of the second tenth. */
  final double slowdown;

  Timing(Scenario work, String name, int[][] model, int[][] questions) {
    long start = System.nanoTime();
    work.answer(name, model, questions, answer -> {});
    long middle = System.nanoTime();
    List<int[]> given = new ArrayList<>();
    List<Long> times = new ArrayList<>();
    work.answer(
        name,
        model,
        questions,
        answer -> {
          given.add(answer);
          times.add(System.nanoTime());
        });
    cold = (middle - start) / 1e9;
    warm = (System.nanoTime() - middle) / 1e9;
    answers = given.toArray(int[][]::new);
    slowdown = times.size() < 10 ? Double.NaN : tenth(times, 9) / tenth(times, 1);
  }

  private static double tenth(List<Long> times, int index) {
    int size = times.size() / 10;
    return (double) (times.get((index + 1) * size - 1) - times.get(index * size - 1));
  }
}
