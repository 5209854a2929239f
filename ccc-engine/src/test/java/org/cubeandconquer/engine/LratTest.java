package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A search writes LRAT itself, in any mode and with any parts. */
@Timeout(300)
class LratTest {
  @Test
  void eachRefutationIsOneByItsHints() {
    Trials.run(
        120,
        random -> {
          Formula formula = random.nextBoolean() ? Formulas.small(random) : Formulas.medium(random);
          Mode mode = List.of(Mode.values()).get(random.nextInt(Mode.values().length));
          CccBuilder builder = RandomSetup.builder(mode, random).use(Kind.PROOF_FORMAT, "lrat");
          if (random.nextBoolean()) {
            builder.use(Kind.CDCL, "standard").use(Kind.SIMPLIFIER, "standard");
          }
          Ccc ccc = builder.set("checker.drat.format", "lrat").build();
          ByteArrayOutputStream proof = new ByteArrayOutputStream();
          Result result = ccc.solve(formula, Limits.NONE, proof).result();
          Oracle.assertAnswer(formula, result);
          ProofChecker checker = ccc.provider(Kind.CHECKER);
          ProofChecker.Verdict verdict =
              checker.check(
                  formula,
                  new ByteArrayInputStream(proof.toByteArray()),
                  null,
                  Limits.NONE,
                  ccc.context(Kind.CHECKER, checker));
          assertEquals(
              result instanceof Result.Unsatisfiable,
              verdict instanceof ProofChecker.Verified,
              verdict::toString);
        });
  }

  @Test
  void aJournalIsRefusedAndLeftEmpty(@TempDir Path folder) {
    Ccc ccc = Ccc.builder().use(Kind.PROOF_FORMAT, "lrat").build().withJournal(folder.resolve("j"));
    IllegalArgumentException refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> ccc.solve(Formulas.pigeonhole(3), Limits.NONE, new ByteArrayOutputStream()));
    assertTrue(refusal.getMessage().contains("no journal"), refusal::getMessage);
    assertFalse(Files.exists(folder.resolve("j")));
  }
}
