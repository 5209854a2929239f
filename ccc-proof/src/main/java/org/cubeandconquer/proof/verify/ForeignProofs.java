package org.cubeandconquer.proof.verify;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.limit.Stopped;
import org.cubeandconquer.proof.pieces.PieceFolder;
import org.cubeandconquer.proof.pieces.Pieces;
import org.cubeandconquer.proof.read.FormatGuess;
import org.cubeandconquer.proof.read.ProofSource;
import org.cubeandconquer.proof.read.Reading;
import org.jspecify.annotations.Nullable;

/** Checks the whole proofs that another solver has written, each as a piece of its own. */
public final class ForeignProofs {
  /** Checks a proof under some readings, and throws {@link Stopped} at a limit. */
  public interface Checker {
    /** Returns the verdict, and writes the proof as LRAT if there is a stream for that. */
    Verdict check(
        Formula formula,
        ProofSource proof,
        List<Reading> readings,
        @Nullable OutputStream lrat,
        Meter meter)
        throws IOException;
  }

  private static final int CHUNK = 1 << 16;

  private final Checker checker;
  private final @Nullable Pieces pieces;

  /** Takes the checker of whole proofs, and the way to an outside one if there is that too. */
  public ForeignProofs(Checker checker, @Nullable Pieces pieces) {
    this.checker = checker;
    this.pieces = pieces;
  }

  /** Returns why a proof does not refute a formula and where both are kept, or null if it does. */
  @Nullable String faultOf(Formula formula, InputStream proof, Meter meter) throws IOException {
    PieceFolder folder = PieceFolder.create();
    String fault;
    try {
      copy(proof, folder.proof("proof"), meter);
      fault = check(formula, folder, meter);
      if (fault != null || pieces != null) {
        folder.writeFormula(
            IntStream.range(0, formula.clauses()).mapToObj(formula::clause).toList(), meter);
      }
    } catch (Stopped e) {
      folder.delete();
      throw e;
    }
    if (fault != null) {
      return fault + folder.whereKept();
    } else if (pieces == null) {
      folder.delete();
    } else {
      pieces.confirm(folder);
    }
    return null;
  }

  private @Nullable String check(Formula formula, PieceFolder folder, Meter meter)
      throws IOException {
    File file = folder.proof("proof").toFile();
    try (InputStream in = new FileInputStream(file)) {
      ProofSource proof = new ProofSource(in, meter);
      List<Reading> readings = FormatGuess.of(proof, formula.clauses());
      boolean converts = pieces != null && readings.get(0) != Reading.LRAT;
      if (pieces != null && !converts) {
        try (InputStream again = new FileInputStream(file)) {
          copy(again, folder.proof("lrat"), meter);
        }
      }
      try (OutputStream lrat =
          converts ? new FileOutputStream(folder.proof("lrat").toFile()) : null) {
        return checker.check(formula, proof, readings, lrat, meter) instanceof NotVerified failure
            ? failure.explanation()
            : null;
      }
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private static void copy(InputStream in, Path file, Meter meter) throws IOException {
    try (OutputStream out = new FileOutputStream(file.toFile())) {
      byte[] chunk = new byte[CHUNK];
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        meter.spend(count);
        out.write(chunk, 0, count);
      }
    }
  }
}
