package org.cubeandconquer.structure;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.testkit.CheckedProof;

/** Completes a simplifier's proof by a plain search, and hands it to the project's checker. */
final class Proofs {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ProofFormat.Writer writer;
  final ProofLog log;

  Proofs(String format) {
    writer =
        ServiceLoader.load(ProofFormat.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(provider -> provider.name().equals(format))
            .findFirst()
            .orElseThrow()
            .write(bytes, Context.DEFAULT);
    log = writer.newLog();
  }

  /** Refutes a formula, which the proof holds and which has no model. */
  void refute(Formula formula) {
    refute(new CheckedProof(formula), new int[0], usedVariables(formula));
  }

  byte[] bytes() throws IOException {
    writer.finish();
    return bytes.toByteArray();
  }

  ProofChecker.Verdict check(Formula formula) throws IOException {
    return ServiceLoader.load(ProofChecker.class)
        .findFirst()
        .orElseThrow()
        .check(formula, new ByteArrayInputStream(bytes()), null, Limits.NONE, Context.DEFAULT);
  }

  private static int[] usedVariables(Formula formula) {
    return IntStream.range(0, formula.clauses())
        .flatMap(clause -> Arrays.stream(formula.clause(clause)))
        .map(Math::abs)
        .distinct()
        .sorted()
        .toArray();
  }

  private void refute(CheckedProof clauses, int[] path, int[] variables) {
    if (!clauses.implies(path)) {
      assertTrue(path.length < variables.length, "the formula has a model");
      refute(clauses, Lits.concat(path, variables[path.length]), variables);
      refute(clauses, Lits.concat(path, -variables[path.length]), variables);
    }
    log.add(path, path.length);
  }
}
