package org.cubeandconquer.cli.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A scale from values to fractions of a plot's side.
 *
 * @param ticks the values that get a label, in ascending order from the scale's start
 * @param names gives a tick's label
 */
public record Axis(
    String label,
    List<Double> ticks,
    double end,
    boolean logarithmic,
    DoubleFunction<String> names) {
  private static final int MOST_COUNT_TICKS = 12;
  private static final int MOST_TICKS = 7;

  // Neighbouring labels must be this fraction of the axis apart.
  private static final double LEAST_GAP = 0.07;

  /** Returns a scale of counts from 0. */
  public static Axis counts(String label, int most) {
    int step = 1;
    for (int i = 1; most / step > MOST_COUNT_TICKS; i++) {
      step = (int) round(i);
    }
    return new Axis(label, multiples(step, most), most + step / 3.0, false, Text::plain);
  }

  /** Returns a scale from 0 to a positive value. */
  public static Axis linear(String label, double end) {
    int index = 3 * (int) Math.floor(Math.log10(end / MOST_TICKS));
    while (end / round(index) >= MOST_TICKS) {
      index++;
    }
    return new Axis(label, multiples(round(index), end), end, false, Text::brief);
  }

  /** Returns a scale from 0 to 1 with no ticks. */
  public static Axis blank(String label) {
    return new Axis(label, List.of(), 1, false, Text::plain);
  }

  /** Returns a logarithmic scale over the powers of ten around two positive values. */
  public static Axis decades(String label, double least, double most) {
    int first = (int) Math.floor(Math.log10(least));
    int last = Math.max(first + 1, (int) Math.ceil(Math.log10(most)));
    List<Double> ticks = new ArrayList<>();
    for (int power = first; power <= last; power += 1 + (last - first) / MOST_TICKS) {
      ticks.add(Math.pow(10, power));
    }
    return new Axis(label, ticks, Math.pow(10, last), true, Text::brief);
  }

  /** Returns a logarithmic scale that shows a least value, and has a tick at a limit. */
  public static Axis upTo(String label, double least, double limit, double headroom) {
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
    return new Axis(label, ticks, limit * headroom, true, Text::plain);
  }

  /** Returns this scale with other labels for its ticks. */
  public Axis named(DoubleFunction<String> others) {
    return new Axis(label, ticks, end, logarithmic, others);
  }

  double fraction(double value) {
    return logarithmic
        ? Math.log(value / ticks.get(0)) / Math.log(end / ticks.get(0))
        : value / end;
  }

  private static List<Double> multiples(double step, double most) {
    List<Double> ticks = new ArrayList<>();
    for (int i = 0; i * step <= most; i++) {
      ticks.add(i * step);
    }
    return ticks;
  }

  /** Returns a term of the series 1, 2, 5, 10, which goes on in both directions. */
  private static double round(int index) {
    return new int[] {1, 2, 5}[Math.floorMod(index, 3)] * Math.pow(10, Math.floorDiv(index, 3));
  }
}
