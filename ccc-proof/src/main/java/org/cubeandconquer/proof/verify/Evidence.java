package org.cubeandconquer.proof.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.pieces.PieceFolder;
import org.cubeandconquer.proof.write.NumberWriter;

/** Keeps what a failed check was about, so that anyone can repeat it. */
final class Evidence {
  private static final int LITERALS_SHOWN = 12;

  private Evidence() {}

  /** Writes out a log's clauses and the lemma that does not follow, and returns what to say. */
  static String ofLemma(Database database, boolean simplifying) {
    int[] lemma = database.dimacs(database.lits());
    String fault =
        (simplifying ? "the simplifier's clause " : "a solver's clause ")
            + show(lemma)
            + " does not follow from those before it";
    List<int[]> clauses = new ArrayList<>();
    for (int ref = 1; ref < database.pool.end(); ref++) {
      if (database.pool.lits[ref].length > 0) {
        clauses.add(database.dimacs(database.pool.lits[ref]));
      }
    }
    try {
      PieceFolder folder = PieceFolder.create();
      folder.writeFormula(clauses, Meter.endless());
      try (NumberWriter proof = NumberWriter.to(folder.proof("drat"), Meter.endless())) {
        proof.all(lemma).endLine();
      }
      return fault + folder.whereKept();
    } catch (IOException e) {
      return fault + "; the piece cannot be kept: " + e.getMessage();
    }
  }

  static String show(int[] literals) {
    return Arrays.stream(literals)
        .limit(LITERALS_SHOWN)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" ", "[", literals.length > LITERALS_SHOWN ? " ...]" : "]"));
  }
}
