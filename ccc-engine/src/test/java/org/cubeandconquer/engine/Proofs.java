package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.CheckedProof;

/** Checks a written proof, step by step and strictly. */
final class Proofs {
  private Proofs() {}

  /** Returns a builder whose proofs {@link #assertRefutes} can read. */
  static CccBuilder asText(CccBuilder builder) {
    return builder.use(Kind.PROOF_FORMAT, "text");
  }

  static void assertRefutes(Formula formula, ByteArrayOutputStream text) {
    CheckedProof proof = new CheckedProof(formula);
    for (String line : text.toString(StandardCharsets.US_ASCII).lines().toList()) {
      boolean deletion = line.startsWith("d ");
      int[] literals =
          Arrays.stream(line.substring(deletion ? 2 : 0).split(" ", -1))
              .mapToInt(Integer::parseInt)
              .toArray();
      if (deletion) {
        proof.delete(literals, literals.length - 1);
      } else {
        proof.add(literals, literals.length - 1);
      }
    }
    assertTrue(proof.refuted(), "the proof has no empty clause");
  }
}
