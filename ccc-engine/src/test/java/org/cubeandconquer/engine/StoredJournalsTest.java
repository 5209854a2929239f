package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Journals as a release wrote them. They are never made anew: every later release must open them.
 */
class StoredJournalsTest {
  private static final Path STORED = Path.of("src/test/resources/journals/version-1");
  private static final Limits NO_WORK = Limits.NONE.withWork(0);

  @TempDir Path copies;

  private Path copyOf(String name) throws IOException {
    Path copy = Files.createDirectory(copies.resolve(name));
    for (String file : List.of("ccc.journal", "ccc.proof")) {
      Files.copy(STORED.resolve(name).resolve(file), copy.resolve(file));
    }
    return copy;
  }

  private static Formula formula(String name) throws IOException {
    return Ccc.create().read(STORED.resolve(name + ".cnf"));
  }

  @Test
  void anUnfinishedRunResumesAndEndsInOneProof() throws IOException {
    Formula formula = formula("unsatisfiable");
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    Outcome outcome =
        Proofs.asText(Ccc.builder())
            .build()
            .withJournal(copyOf("unfinished"))
            .solve(formula, Limits.NONE, proof);
    assertEquals(2, outcome.statistics().get("cubes.resumed"));
    assertFalse(outcome.times().containsKey("simplify"));
    Proofs.assertRefutes(formula, proof);
  }

  @ParameterizedTest
  @CsvSource({"satisfied, satisfiable", "refuted, unsatisfiable"})
  void aFinishedRunGivesItsAnswer(String journal, String name) throws IOException {
    Oracle.assertAnswer(
        formula(name),
        Ccc.create().withJournal(copyOf(journal)).solve(formula(name), NO_WORK).result());
  }

  @Test
  void anUnfinishedCountCarriesOn() throws IOException {
    Ccc ccc = Ccc.create().withJournal(copyOf("counting"));
    List<Model> rest = new ArrayList<>();
    assertEquals("7712", ccc.models(formula("satisfiable")).forEach(rest::add).toString());
    assertEquals(7712 - 100, rest.size());
  }

  @Test
  void aVerifiedAnswerStaysVerified() throws IOException {
    Ccc ccc = Ccc.create().withVerification().withJournal(copyOf("verified"));
    Outcome outcome = ccc.solve(formula("unsatisfiable"), NO_WORK);
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    assertTrue(outcome.verification().isPresent());
  }

  @Test
  void shardsAreRecognizedAndMerge() throws IOException {
    Formula formula = formula("unsatisfiable");
    List<Path> shards = List.of(copyOf("shard-1"), copyOf("shard-2"));
    CubeList list = CubeList.of(formula, List.of(Cube.of(1, 2), Cube.of(1, -2), Cube.of(-1)));
    Ccc ccc = Ccc.create();
    assertEquals(
        new Result.Unknown(Result.Reason.SHARD_REFUTED),
        ccc.withJournal(shards.get(1)).conquer(list.shard(2, 2), NO_WORK).result());
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    assertInstanceOf(
        Result.Unsatisfiable.class, ccc.merge(shards, Limits.NONE, proof).outcome().result());
    assertInstanceOf(
        ProofChecker.Verified.class,
        ccc.provider(Kind.CHECKER)
            .check(
                formula,
                new ByteArrayInputStream(proof.toByteArray()),
                null,
                Limits.NONE,
                Context.DEFAULT));
  }
}
