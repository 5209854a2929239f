package org.cubeandconquer.cli.progress;

import static org.cubeandconquer.cli.html.Text.format;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The words of the progress line. */
final class ProgressText {
  private static final int SHORTEST_BAR = 10;
  private static final int LONGEST_BAR = 30;

  /** The room that the words are given beside a bar, so that it keeps its length as they change. */
  private static final int WORDS = 82;

  private static final int MINUTE = 60;
  private static final int HOUR = 60 * MINUTE;
  private static final int DAY = 24 * HOUR;
  private static final int YEAR = 365 * DAY;

  private ProgressText() {}

  /** Returns a line of at most {@code width} characters: the least useful parts go first. */
  static String line(
      String activity, double seconds, @Nullable SearchPace pace, int width, boolean withBar) {
    String head = clock(seconds) + " " + activity;
    if (pace == null) {
      return firstToFit(width, head);
    }
    SearchSnapshot now = pace.latest();
    String left = left(pace.secondsLeft());
    if (now.cubes() == 0 && now.closed() == 0 && now.treeSeconds() == 0) {
      return firstToFit(width, head + ": " + left, head);
    }
    String share = percent(now.closed());
    String cubes = format("%,d cube%s", now.cubes(), now.cubes() == 1 ? "" : "s");
    String rate = rate(pace.cubesPerSecond());
    String all = share + " closed, " + cubes + rate + ", " + left;
    int bar = Math.min(LONGEST_BAR, width - WORDS);
    String full = head + ": " + all;
    return firstToFit(
        width,
        withBar && bar >= SHORTEST_BAR ? bar(now.closed(), bar) + " " + full : full,
        full,
        head + ": " + share + " closed, " + cubes + ", " + left,
        head + ": " + share + ", " + left,
        head + ": " + share);
  }

  private static String firstToFit(int width, String... lines) {
    for (String line : lines) {
      if (line.length() <= width) {
        return line;
      }
    }
    return lines[lines.length - 1].substring(0, width);
  }

  private static String bar(double share, int length) {
    int filled = (int) (share * (length - 2));
    return "[" + "#".repeat(filled) + ".".repeat(length - 2 - filled) + "]";
  }

  private static String clock(double seconds) {
    long whole = (long) seconds;
    return whole < HOUR
        ? format("%d:%02d", whole / MINUTE, whole % MINUTE)
        : format("%d:%02d:%02d", whole / HOUR, whole / MINUTE % MINUTE, whole % MINUTE);
  }

  /** It rounds down, so that 100% means done. */
  private static String percent(double share) {
    return format("%.2f%%", Math.floor(share * 1e4) / 100);
  }

  private static String rate(OptionalDouble perSecond) {
    if (perSecond.isEmpty()) {
      return "";
    }
    double rate = perSecond.getAsDouble();
    if (rate == 0 || rate >= 1) {
      return format(" at %,.0f/s", rate);
    }
    return rate * MINUTE >= 1
        ? format(" at %.0f/min", rate * MINUTE)
        : format(" at %.1f/h", rate * HOUR);
  }

  private static String left(OptionalDouble estimate) {
    if (estimate.isEmpty()) {
      return "time left unknown";
    }
    double seconds = estimate.getAsDouble();
    return seconds > 100.0 * YEAR ? "over 100 years left" : "about " + span(seconds) + " left";
  }

  private static String span(double seconds) {
    if (seconds < 100) {
      return format("%.0f s", Math.max(1, seconds));
    }
    if (seconds < 100 * MINUTE) {
      return format("%.0f min", seconds / MINUTE);
    }
    if (seconds < 2 * DAY) {
      return format("%.1f h", seconds / HOUR);
    }
    return seconds < 2 * YEAR
        ? format("%.0f days", seconds / DAY)
        : format("%.0f years", seconds / YEAR);
  }
}
