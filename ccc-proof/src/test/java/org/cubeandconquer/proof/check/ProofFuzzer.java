package org.cubeandconquer.proof.check;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.read.ProofReader;
import org.cubeandconquer.proof.read.ProofSource;
import org.cubeandconquer.testkit.Formulas;

/** What must hold of the readers and the checker on any bytes. It is a target for Jazzer. */
public final class ProofFuzzer {
  static final Formula UNSATISFIABLE = Formulas.waerden(9, 3, 3);
  private static final Formula SATISFIABLE = Formulas.waerden(8, 3, 3);

  private ProofFuzzer() {}

  public static void fuzzerTestOneInput(byte[] proof) throws IOException {
    examine(proof);
  }

  /** Returns whether the bytes refute {@link #UNSATISFIABLE}. */
  static boolean examine(byte[] proof) throws IOException {
    assertFalse(verifies(SATISFIABLE, proof), "a formula with a model was refuted");
    boolean verified = verifies(UNSATISFIABLE, proof);
    assertTrue(
        verified || DratOracle.judge(UNSATISFIABLE, steps(proof)) != DratOracle.REFUTES,
        "a good proof was refused");
    return verified;
  }

  private static boolean verifies(Formula formula, byte[] proof) throws IOException {
    ByteArrayOutputStream lrat = new ByteArrayOutputStream();
    try {
      Verdict verdict =
          new DratChecker()
              .check(formula, new ByteArrayInputStream(proof), lrat, Limits.NONE, Context.DEFAULT);
      if (verdict instanceof NotVerified refusal) {
        assertPrintable(refusal.explanation());
        return false;
      }
    } catch (InputException refusal) {
      assertPrintable(refusal.getMessage());
      return false;
    }
    LratOracle.assertRefutes(formula, lrat.toString(US_ASCII));
    return true;
  }

  /** Returns the steps before any damage. */
  private static List<Step> steps(byte[] proof) throws IOException {
    List<Step> steps = new ArrayList<>();
    try {
      for (ProofReader reader =
              ProofReader.open(new ProofSource(new ByteArrayInputStream(proof), Meter.endless()));
          reader.next(); ) {
        List<Integer> literals =
            Arrays.stream(reader.literals(), 0, reader.size()).boxed().toList();
        steps.add(new Step(reader.deletion(), literals));
      }
    } catch (InputException damage) {
      assertPrintable(damage.getMessage());
    }
    return steps;
  }

  private static void assertPrintable(String message) {
    assertTrue(message.chars().allMatch(c -> c >= ' ' && c <= '~'), message);
  }
}
