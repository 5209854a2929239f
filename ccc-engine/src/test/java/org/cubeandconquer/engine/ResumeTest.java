package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doNothing;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Journal;
import org.cubeandconquer.api.spi.JournalProvider;
import org.cubeandconquer.predictor.policy.Tuning;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(300)
class ResumeTest {
  private static final Formula UNSATISFIABLE = Formulas.uniform(3, 110, 520, new Random(1));

  @TempDir Path folders;

  private Path fresh() throws IOException {
    return Files.createTempDirectory(folders, "journal");
  }

  /**
   * Makes checkpoints so frequent, and the slack so small, that a short run has and compacts many.
   */
  private static Ccc eager(CccBuilder builder, Path folder, long slack) {
    Tuning old = builder.tuning;
    builder.tuning =
        new Tuning(
            old.openingConflicts(), old.queuedCubes(), old.turnWork(), old.coverWork(), 1, slack);
    return Proofs.asText(builder).build().withJournal(folder);
  }

  private static Ccc shallow(Path folder) {
    return eager(
        RandomSetup.plain(Mode.CCC, 1).cutoff(node -> node.decisions() >= 4),
        folder,
        Long.MAX_VALUE);
  }

  private static void cut(Path folder, long length) throws IOException {
    try (RandomAccessFile file =
        new RandomAccessFile(folder.resolve("ccc.journal").toFile(), "rw")) {
      file.setLength(length);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    for (String name : List.of("ccc.journal", "ccc.proof")) {
      Files.copy(from.resolve(name), to.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  @Test
  void runsThatAreStoppedAndTornEndInTheRightAnswerAndOneProof() {
    long[] resumed = {0};
    Trials.run(
        25,
        random -> {
          Formula formula = Formulas.medium(random);
          Path folder = fresh();
          boolean tearing = random.nextBoolean();
          ByteArrayOutputStream proof = new ByteArrayOutputStream();
          Result result = null;
          for (long work = 5000;
              result == null || result instanceof Result.Unknown;
              work += work / 2) {
            Path records = folder.resolve("ccc.journal");
            long before = Files.exists(records) ? Files.size(records) : -1;
            List<Mode> modes = List.of(Mode.values());
            Mode mode = modes.get(random.nextInt(modes.size()));
            Ccc ccc =
                eager(RandomSetup.builder(mode, random), folder, tearing ? Long.MAX_VALUE : 0);
            Outcome outcome = ccc.solve(formula, Limits.NONE.withWork(work), proof);
            resumed[0] += outcome.statistics().get("cubes.resumed");
            result = outcome.result();
            if (tearing && before >= 0 && Files.size(records) > before) {
              cut(folder, random.nextLong(before, Files.size(records)));
            }
          }
          Oracle.assertAnswer(formula, result);
          if (result instanceof Result.Unsatisfiable) {
            Proofs.assertRefutes(formula, proof);
          } else {
            assertEquals(0, proof.size());
          }
        });
    assertTrue(resumed[0] > 0, "no refuted cube was ever resumed");
  }

  @Test
  void aJournalCutAtEveryByteOfItsTailResumes() throws IOException {
    Formula formula = Formulas.uniform(3, 50, 260, new Random(2));
    Path whole = fresh();
    CccBuilder builder =
        RandomSetup.plain(Mode.CC, 1)
            .cutoff(node -> node.decisions() >= 2)
            .use(Kind.SIMPLIFIER, "none");
    eager(builder, whole, Long.MAX_VALUE).solve(formula, Limits.NONE, new ByteArrayOutputStream());
    Path folder = fresh();
    long size = Files.size(whole.resolve("ccc.journal"));
    for (long length = size; length > size - 200; length--) {
      copy(whole, folder);
      cut(folder, length);
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      Oracle.assertAnswer(
          formula,
          eager(builder, folder, Long.MAX_VALUE).solve(formula, Limits.NONE, proof).result());
      Proofs.assertRefutes(formula, proof);
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void shortStartsAddUpToAnAnswerThatOneAloneCannotReach(Mode mode) throws IOException {
    Formula formula = Formulas.uniform(3, 150, 700, new Random(3));
    CccBuilder builder = RandomSetup.plain(mode, 1).use(Kind.SIMPLIFIER, "none");
    long work = 10_000;
    while (builder.build().solve(formula, Limits.NONE.withWork(3 * work)).result()
        instanceof Result.Unknown) {
      work += work / 2;
    }
    Limits third = Limits.NONE.withWork(work);
    Ccc ccc = builder.build().withJournal(fresh());
    assertInstanceOf(Result.Unknown.class, ccc.solve(formula, third).result());
    int starts = 1;
    while (ccc.solve(formula, third).result() instanceof Result.Unknown) {
      assertTrue(++starts < 60, "it makes no headway");
    }
    Outcome again = ccc.solve(formula, Limits.NONE.withWork(0));
    assertInstanceOf(Result.Unsatisfiable.class, again.result());
    assertEquals(Map.of(), again.times());
  }

  @Test
  void givenCubesResumeBlockByBlock() {
    Trials.run(
        12,
        random -> {
          Formula formula = Formulas.medium(random);
          CubeList list = new CubeList();
          int early = random.nextBoolean() ? formula.clauses() : formula.clauses() - 3;
          Formula.Builder first = Formula.builder().declareVariables(formula.variables());
          for (int clause = 0; clause < formula.clauses(); clause++) {
            if (clause == early) {
              list.cube(Cube.of(1, 2, 3));
            }
            list.clause(formula.clause(clause), formula.size(clause));
            if (clause < early) {
              first.add(formula.clause(clause));
            }
          }
          List.of(Cube.of(1, 2), Cube.of(1, -2), Cube.of(-1)).forEach(list::cube);
          Path folder = fresh();
          ByteArrayOutputStream proof = new ByteArrayOutputStream();
          Result result = null;
          for (long work = 3000;
              result == null || result instanceof Result.Unknown;
              work += work / 2) {
            result =
                eager(RandomSetup.builder(Mode.AUTO, random), folder, 0)
                    .conquer(list, Limits.NONE.withWork(work), proof)
                    .result();
          }
          boolean earlyModel =
              early < formula.clauses() && Oracle.satisfiable(first.build(), Cube.of(1, 2, 3));
          assertEquals(
              earlyModel || Oracle.satisfiable(formula), result instanceof Result.Satisfiable);
          assertEquals(result, shallow(folder).conquer(list, Limits.NONE).result());
          if (result instanceof Result.Unsatisfiable) {
            Proofs.assertRefutes(formula, proof);
          }
        });
  }

  @Test
  void aProofGoesOnInAStartThatDoesNotAskForIt() throws IOException {
    Path folder = fresh();
    shallow(folder).solve(UNSATISFIABLE, Limits.NONE.withWork(0), new ByteArrayOutputStream());
    assertInstanceOf(
        Result.Unsatisfiable.class, Ccc.create().withJournal(folder).solve(UNSATISFIABLE).result());
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    shallow(folder).solve(UNSATISFIABLE, Limits.NONE, proof);
    Proofs.assertRefutes(UNSATISFIABLE, proof);
    assertRefused(
        folder,
        "format 'text', not 'binary'",
        () -> Ccc.create().withJournal(folder).solve(UNSATISFIABLE, Limits.NONE, proof));
  }

  @Test
  void anotherQuestionIsRefusedByName() throws IOException {
    Path folder = fresh();
    Ccc ccc = shallow(folder);
    CubeList list = CubeList.of(UNSATISFIABLE, List.of(Cube.of(1), Cube.of(-1)));
    ccc.conquer(list.shard(1, 2), Limits.NONE.withWork(0));
    assertRefused(folder, "another formula", () -> ccc.solve(Formulas.pigeonhole(3)));
    assertRefused(folder, "begun by conquer", () -> ccc.solve(UNSATISFIABLE));
    assertRefused(
        folder,
        "other cubes",
        () ->
            ccc.conquer(
                CubeList.of(UNSATISFIABLE, List.of(Cube.of(1), Cube.of(2))).shard(1, 2),
                Limits.NONE));
    assertRefused(
        folder, "shard 1/2, not to shard 2/2", () -> ccc.conquer(list.shard(2, 2), Limits.NONE));
    assertRefused(folder, "shard 1/2, not to all the cubes", () -> ccc.conquer(list, Limits.NONE));
    assertRefused(
        folder, "without --partial", () -> ccc.conquerPartial(list.shard(1, 2), Limits.NONE));
    assertRefused(
        folder,
        "without a proof",
        () -> ccc.conquer(list.shard(1, 2), Limits.NONE, new ByteArrayOutputStream()));
  }

  private static void assertRefused(Path folder, String cause, Executable call) throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve("ccc.journal"));
    String message = assertThrows(JournalException.class, call).getMessage();
    assertTrue(message.contains(cause) && message.contains(folder.toString()), message);
    assertArrayEquals(before, Files.readAllBytes(folder.resolve("ccc.journal")));
  }

  @Test
  void aJournalThatCannotBeWrittenStopsTheRun() throws IOException {
    Journal journal = mock(Journal.class);
    doNothing()
        .doNothing()
        .doThrow(new IOException("No space left on device"))
        .when(journal)
        .append(any());
    JournalProvider provider = mock(JournalProvider.class);
    when(provider.open(any(), any())).thenReturn(journal);
    Ccc ccc = eager(RandomSetup.plain(Mode.AUTO, 2).use(Kind.JOURNAL, provider), folders, 0);
    Formula endless = Formulas.uniform(3, 700, 3100, new Random(1));
    assertEquals(
        "journal " + folders + ": cannot write to it: No space left on device",
        assertThrows(JournalException.class, () -> ccc.solve(endless)).getMessage());
  }
}
