package org.cubeandconquer.engine.job.store;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.jspecify.annotations.Nullable;

/**
 * One line on one cube.
 *
 * @param share its estimated part of the whole search
 * @param seconds the time that has gone into it
 * @param closed null if it is open
 */
public record Entry(Cube cube, double share, double seconds, @Nullable Closed closed) {
  /** Each cube before the longer ones that begin with it; halves together, the positive first. */
  public static final Comparator<Entry> IN_TREE_ORDER = (one, other) -> one.compareTo(other.cube);

  /**
   * That the job's formula has just so many models in a cube.
   *
   * @param proof its piece of the certificate
   * @param axioms what that takes for granted
   * @param list the models, if they are wanted and there are any
   */
  public record Closed(
      BigInteger models, @Nullable Stored proof, @Nullable Stored axioms, @Nullable Stored list) {
    /** It has no model, and no file says more. */
    public static final Closed REFUTED = new Closed(BigInteger.ZERO, null, null, null);
  }

  public static Entry open(Cube cube, double share) {
    return new Entry(cube, share, 0, null);
  }

  /** Returns whether its cube begins with another. */
  public boolean isWithin(Cube prefix) {
    return common(cube, prefix) == prefix.size();
  }

  /** Returns whether its cube comes before or after another in the tree's order. */
  public int compareTo(Cube other) {
    int common = common(cube, other);
    return common == cube.size() || common == other.size()
        ? Integer.compare(cube.size(), other.size())
        : Integer.compare(rank(cube.literal(common)), rank(other.literal(common)));
  }

  private static int rank(int literal) {
    return 2 * Math.abs(literal) + (literal < 0 ? 1 : 0);
  }

  /** Returns the number of literals with which two cubes begin alike. */
  static int common(Cube one, Cube other) {
    int size = 0;
    while (size < one.size() && size < other.size() && one.literal(size) == other.literal(size)) {
      size++;
    }
    return size;
  }

  String line() {
    String words = share + " " + seconds + " ";
    if (closed == null) {
      return "open " + words + Dimacs.line(cube.toArray());
    }
    List<String> files =
        Stream.of(closed.proof, closed.axioms, closed.list).map(Stored::word).toList();
    return String.join(
        " ",
        "closed " + words + closed.models,
        String.join(" ", files),
        Dimacs.line(cube.toArray()));
  }

  static Entry parse(String line) {
    boolean isClosed = line.startsWith("closed ");
    int count = isClosed ? 8 : 4;
    String[] words = line.split(" ", count);
    checkArgument(words.length == count && (isClosed || words[0].equals("open")), "a line is odd");
    return new Entry(
        Cube.of(Dimacs.parse(words[count - 1])),
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]),
        isClosed
            ? new Closed(
                new BigInteger(words[3]),
                Stored.parse(words[4]),
                Stored.parse(words[5]),
                Stored.parse(words[6]))
            : null);
  }
}
