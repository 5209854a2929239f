package org.cubeandconquer.cli.bench.report;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.cli.bench.results.Run;

/**
 * A scale from values to fractions of a plot's side.
 *
 * @param ticks the values that get a label, in ascending order from the scale's start
 */
record Axis(String label, List<Double> ticks, double end, boolean logarithmic) {
  private static final int MOST_TICKS = 12;
  // Neighbouring labels must be this share of the axis apart.
  private static final double LEAST_GAP = 0.07;

  /** Returns a scale of counts from 0. */
  static Axis counts(String label, int most) {
    int step = 1;
    for (int i = 1; most / step > MOST_TICKS; i++) {
      step = (int) round(i);
    }
    List<Double> ticks = new ArrayList<>();
    for (int tick = 0; tick <= most; tick += step) {
      ticks.add((double) tick);
    }
    return new Axis(label, ticks, most + step / 3.0, false);
  }

  /** Returns a logarithmic scale that shows every solved run, and has a tick at the limit. */
  static Axis seconds(String label, Standings standings, double headroom) {
    double limit = standings.limit();
    double least = standings.runs().stream().mapToDouble(Run::penalized).min().orElseThrow();
    double bottom = Math.min(least, limit / 5);
    int first = 3 * (int) Math.floor(Math.log10(bottom));
    double gap = Math.pow(limit * headroom / round(first), LEAST_GAP);
    int step = gap < 2 ? 1 : 3;
    while (round(first + step) <= bottom) {
      first += step;
    }
    List<Double> ticks = new ArrayList<>();
    for (int i = first; round(i) * gap < limit; i += step) {
      ticks.add(round(i));
    }
    ticks.add(limit);
    return new Axis(label, ticks, limit * headroom, true);
  }

  double fraction(double value) {
    double start = ticks.get(0);
    return logarithmic ? Math.log(value / start) / Math.log(end / start) : value / end;
  }

  /** Returns a term of the series 1, 2, 5, 10, which goes on in both directions. */
  private static double round(int index) {
    return new int[] {1, 2, 5}[Math.floorMod(index, 3)] * Math.pow(10, Math.floorDiv(index, 3));
  }
}
