package org.cubeandconquer.proof.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.proof.limit.Meter;

/**
 * Tells from a proof's first 64 KiB whether it has the hints of LRAT. Mostly they can be parsed in
 * only one way. If they can in both, their layout says which to try first.
 */
public final class FormatGuess {
  /** A line of LRAT: its id, and then a deletion or else literals and hints. */
  private static final Pattern LRAT_LINE =
      Pattern.compile("\\d++ (?:d [\\d ]*+|(?:-?[1-9]\\d*+ )*+0 (?:-?[1-9]\\d*+ )*+0)");

  private FormatGuess() {}

  /**
   * Returns the readings that an unread proof may have, likeliest first.
   *
   * @param clauses the number of the formula's clauses, above which the ids of LRAT's lemmas lie
   */
  public static List<Reading> of(ProofSource proof, int clauses) throws IOException {
    String start = proof.bytes().start();
    boolean binary = proof.bytes().isBinary();
    boolean looksLrat = binary ? looksLikeBinaryLrat(start) : looksLikeTextualLrat(start);
    boolean drat = parsesAsDrat(start);
    List<LratReader.Step> steps = new ArrayList<>();
    boolean lrat = parsesAsLrat(start, steps);
    if (!drat && !lrat) {
      // It is damaged, and the reader of the format that it resembles says best where.
      return looksLrat ? List.of(Reading.LRAT) : Reading.WITHOUT_HINTS;
    } else if (!drat || (lrat && looksLrat && isNumberedAsUsual(steps, clauses))) {
      return List.of(Reading.LRAT);
    }
    List<Reading> readings = new ArrayList<>(Reading.WITHOUT_HINTS);
    if (lrat) {
      readings.add(looksLrat ? 0 : readings.size(), Reading.LRAT);
    }
    return readings;
  }

  private static boolean parsesAsDrat(String start) throws IOException {
    try {
      ProofReader reader = ProofReader.open(source(start));
      while (reader.next()) {
        // Only a refusal tells anything.
      }
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }

  private static boolean parsesAsLrat(String start, List<LratReader.Step> steps)
      throws IOException {
    try {
      LratReader reader = new LratReader(source(start));
      while (reader.next()) {
        steps.add(reader.step());
      }
      return steps.stream().allMatch(LratReader.Step::hasPositiveIds);
    } catch (InputException refusal) {
      return false;
    }
  }

  private static ProofSource source(String start) throws IOException {
    return new ProofSource(new ByteArrayInputStream(start.getBytes(ISO_8859_1)), Meter.endless());
  }

  /**
   * Returns whether the lemmas have hints, and ids above those and above the formula's. That is no
   * accident, and a wrong LRAT proof must not pass because its numbers happen to be DRAT.
   */
  private static boolean isNumberedAsUsual(List<LratReader.Step> steps, int clauses) {
    boolean hinted = false;
    for (LratReader.Step step : steps) {
      for (long hint : step.deletion() ? new long[0] : step.hints()) {
        if (step.id() <= Math.max(clauses, Math.abs(hint))) {
          return false;
        }
        hinted = true;
      }
    }
    return hinted;
  }

  /** Two steps of DRAT may share a line, but seldom do on every line. */
  private static boolean looksLikeTextualLrat(String start) {
    List<String> lines = OtherProofs.firstLines(start);
    return !lines.isEmpty() && lines.stream().allMatch(LRAT_LINE.asMatchPredicate());
  }

  /**
   * Where an addition's hints begin in LRAT, DRAT has the letter of its next step, so each addition
   * has a vote. A deletion that is longer than the whole start is one of many ids, not of a clause.
   */
  private static boolean looksLikeBinaryLrat(String start) {
    if (start.length() > ByteSource.PREVIEW / 2 && start.indexOf(0, 2) < 0) {
      return start.charAt(0) == 'd';
    }
    int votes = 0;
    for (int at = 0; at < start.length() && isLetter(start.charAt(at)); ) {
      int end = start.indexOf(0, at);
      if (start.charAt(at) == 'a' && end >= 0 && end + 1 < start.length()) {
        votes += isLetter(start.charAt(end + 1)) ? -1 : 1;
        end = start.indexOf(0, end + 1);
      }
      at = end < 0 ? start.length() : end + 1;
    }
    return votes > 0;
  }

  private static boolean isLetter(char kind) {
    return kind == 'a' || kind == 'd';
  }
}
