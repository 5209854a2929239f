package org.cubeandconquer.proof.read;

import java.util.List;

/**
 * A way to read a proof's numbers. No format has a header, and the same numbers can mean different
 * things: {@code 1 1 1 2 3 0} is the clause {@code 1 2 3} in DRAT, and {@code 1} with a witness in
 * SR. A proof that holds under any reading refutes its formula.
 */
public enum Reading {
  /** Each step is a clause, which may repeat a literal. */
  DRAT,
  /** A step has a witness if it has its first literal three times, and pairs follow. */
  SR,
  /** A step has a witness if it has its first literal twice, with or without pairs. */
  PR,
  /** Steps have ids and hints. */
  LRAT;

  /** The readings of a proof without hints, likeliest first. Most proofs are the same in all. */
  public static final List<Reading> WITHOUT_HINTS = List.of(SR, DRAT, PR);

  /**
   * Returns the readings of a format that a user has named, or none if the content is to tell.
   *
   * @throws IllegalArgumentException if there is no such format
   */
  public static List<Reading> named(String format) {
    return switch (format) {
      case "auto" -> List.of();
      case "drat" -> List.of(DRAT);
      case "sr" -> List.of(SR, PR);
      case "lrat" -> List.of(LRAT);
      default ->
          throw new IllegalArgumentException(
              "no proof format called '" + format + "' is read: try auto, drat, sr or lrat");
    };
  }
}
