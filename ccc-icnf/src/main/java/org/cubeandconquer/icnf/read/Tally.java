package org.cubeandconquer.icnf.read;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.FormulaFormat;

/** Counts what a file holds, and judges at its end whether that is all of it. */
final class Tally {
  private final boolean force;
  private final FormulaFormat.Listener listener;
  private long clauses;
  private long cubes;
  private long literals;
  private long emptyClauseLine;

  Tally(boolean force, FormulaFormat.Listener listener) {
    this.force = force;
    this.listener = listener;
  }

  void countClause(int size, long line) throws InputException {
    literals += size;
    if (++clauses >= Formula.MAX_LITERALS || literals > Formula.MAX_LITERALS) {
      throw tooLarge(line);
    }
    if (size == 0 && emptyClauseLine == 0) {
      emptyClauseLine = line;
    }
  }

  void countCube() {
    cubes++;
  }

  boolean hasClauses() {
    return clauses > 0;
  }

  boolean hasCubes() {
    return cubes > 0;
  }

  boolean isEmpty() {
    return clauses == 0 && cubes == 0;
  }

  static InputException tooLarge(long line) {
    return new InputException(
        "line "
            + line
            + ": the formula passes the limit of "
            + Formula.MAX_LITERALS
            + " literals or clauses");
  }

  /** Judges a last clause or cube that lacks its 0, before it is counted. */
  void judgeOpenEnd(Header header, boolean cube, long line) throws InputException {
    String finding =
        "line " + line + ": the last " + (cube ? "cube" : "clause") + " has no final 0";
    if (!cube && clauses + 1 == header.clauses()) {
      listener.warning(finding + "; it is taken as whole, since the header's count matches");
    } else if (cube || clauses >= header.clauses()) {
      doubt(finding + ", so the file may have been cut short", "add the 0");
    }
  }

  /** Judges whether a file of numbers without a header holds clauses at all. */
  void judgeBare(BareNumbers numbers) throws InputException {
    String remedy = "if it is CNF, give it a 'p cnf' header";
    String proof = numbers.proofFormat();
    if (proof != null) {
      throw new InputException(OtherFormats.proof(proof) + "; " + remedy);
    }
    if (numbers.isMaxSat()) {
      doubt(
          "this looks like weighted MaxSAT (WCNF) for 'ccc optimize', with a weight first on each line",
          remedy);
    }
  }

  /** Judges the whole file. */
  void judge(Header header, Dialect dialect, long lastLine) throws InputException {
    if (!header.isPresent() && isEmpty()) {
      throw new InputException(
          lastLine == 0 ? "the file is empty" : "the file is empty but for comments");
    }
    if (header.hasCounts()) {
      compareCounts(header, lastLine);
      return;
    }
    if (!header.isPresent() && dialect != Dialect.CUBES && cubes == 0) {
      listener.warning("there is no 'p cnf' header, so nothing shows whether the file is whole");
    }
    if (emptyClauseLine > 0) {
      listener.warning(
          "line " + emptyClauseLine + ": a lone 0 is the empty clause, which is false");
    }
  }

  private void compareCounts(Header header, long lastLine) throws InputException {
    if (clauses == header.clauses()) {
      return;
    }
    String counts =
        "the header declares " + header.clauses() + " clauses but the file has " + clauses;
    if (clauses < header.clauses()) {
      doubt(
          "line " + lastLine + ": " + counts + ", so it may be truncated or lack a 0",
          "mend the file");
    } else if (emptyClauseLine > 0) {
      // Read as a clause, a stray 0 would make any formula unsatisfiable.
      doubt(
          "line " + emptyClauseLine + ": this 0 is either stray or the empty clause, and " + counts,
          "remove it or mend the header");
    } else {
      listener.warning("line " + header.line() + ": " + counts + "; all of them count");
    }
  }

  private void doubt(String finding, String remedy) throws InputException {
    if (!force) {
      throw new InputException(finding + ": " + remedy + ", or use --force to take it as it is");
    }
    listener.warning(finding + "; it is taken as it is");
  }
}
