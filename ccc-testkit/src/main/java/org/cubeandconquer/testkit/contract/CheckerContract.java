package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** The contract of a {@link ProofChecker}: it verifies right DRAT proofs, and no wrong one. */
public abstract class CheckerContract extends ProviderContract<ProofChecker> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected CheckerContract(ProofChecker... providers) {
    super(ProofChecker.class, List.of(providers));
  }

  @Test
  void verifiesExactlyTheRefutations() {
    trials(
        200,
        (provider, context, random) -> {
          Formula formula = Formulas.small(random);
          ProofChecker.Verdict verdict = check(provider, formula, treeProof(formula), context);
          if (verdict instanceof ProofChecker.Verified verified) {
            Oracle.assertRefuted(formula, Cube.EMPTY);
            assertTrue(Oracle.model(verified.core(), Cube.EMPTY).isEmpty(), "the core has a model");
            CheckedProof given = new CheckedProof(formula);
            verified
                .core()
                .forEach(
                    (clause, size) ->
                        assertTrue(
                            given.contains(Arrays.copyOf(clause, size)),
                            "the core has a clause that the formula lacks"));
          } else {
            assertTrue(
                Oracle.model(formula, Cube.EMPTY).isPresent(),
                "it rejected a right proof: " + verdict);
          }
        });
  }

  @Test
  void rejectsAProofWithAGap() {
    trials(
        1,
        (provider, context, random) -> {
          for (String proof : List.of("", "0\n")) {
            assertInstanceOf(
                ProofChecker.NotVerified.class,
                check(provider, Formulas.pigeonhole(4), proof, context),
                "for a proof without lemmas");
          }
        });
  }

  private static ProofChecker.Verdict check(
      ProofChecker checker, Formula formula, String proof, Context context) throws IOException {
    Streams.Source in = new Streams.Source(proof.getBytes(StandardCharsets.US_ASCII));
    ProofChecker.Verdict verdict = checker.check(formula, in, null, Limits.NONE, context);
    assertFalse(in.closed, "it closed the stream");
    return verdict;
  }

  /** Returns the closing of a search tree, which is a proof exactly if there is no model. */
  private static String treeProof(Formula formula) {
    StringBuilder proof = new StringBuilder();
    close(Cube.EMPTY, formula, new CheckedProof(formula), proof);
    return proof.toString();
  }

  private static void close(Cube cube, Formula formula, CheckedProof units, StringBuilder proof) {
    if (cube.size() < formula.variables() && !units.implies(cube.negation())) {
      close(Oracle.extended(cube, cube.size() + 1), formula, units, proof);
      close(Oracle.extended(cube, -cube.size() - 1), formula, units, proof);
    }
    proof.append(ProofFormatContract.line(cube.negation())).append('\n');
  }
}
