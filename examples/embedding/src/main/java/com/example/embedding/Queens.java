package com.example.embedding;

import java.util.stream.IntStream;
import org.cubeandconquer.api.IncrementalSolver;

/** Counts the ways in which n queens can stand on an n by n board without attacking each other. */
public final class Queens {
  private Queens() {}

  public static void main(String[] arguments) {
    System.out.println(placements(arguments.length == 0 ? 8 : Integer.parseInt(arguments[0])));
  }

  /** The variable of a square is its number, row by row from 1. */
  static long placements(int n) {
    try (IncrementalSolver solver = IncrementalSolver.create()) {
      for (int row = 0; row < n; row++) {
        solver.addClause(IntStream.rangeClosed(row * n + 1, row * n + n).toArray());
      }
      for (int a = 0; a < n * n; a++) {
        for (int b = 0; b < a; b++) {
          int rows = a / n - b / n;
          int columns = Math.abs(a % n - b % n);
          if (rows == 0 || columns == 0 || rows == columns) {
            solver.addClause(-(a + 1), -(b + 1));
          }
        }
      }
      return solver.models(IntStream.rangeClosed(1, n * n).toArray()).stream().count();
    }
  }
}
