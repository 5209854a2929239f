package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class ShardTest {
  private static final Formula UNSATISFIABLE = Formulas.uniform(3, 110, 520, new Random(1));
  private static final Ccc CCC = Proofs.asText(RandomSetup.plain(Mode.AUTO, 1)).build();

  @TempDir Path folders;

  private static List<Cube> grid(int depth) {
    return IntStream.range(0, 1 << depth)
        .mapToObj(
            bits ->
                Cube.of(
                    IntStream.rangeClosed(1, depth)
                        .map(v -> (bits >> (depth - v) & 1) == 0 ? v : -v)
                        .toArray()))
        .toList();
  }

  private Path conquered(CubeList shard, Limits limits) throws IOException {
    Path folder = Files.createTempDirectory(folders, "shard");
    CCC.withJournal(folder).conquer(shard, limits);
    return folder;
  }

  @Test
  void aShardThatIsAddedToCarriesOnTheDealAndTheHash() {
    CubeList whole = CubeList.of(UNSATISFIABLE, grid(2));
    CubeList early = whole.shard(2, 3);
    assertEquals(1, early.cubes());
    for (CubeList list : List.of(whole, early)) {
      list.clause(new int[] {1, 2, 3}, 3);
      grid(3).forEach(list::cube);
    }
    JournalRecord.Opening expected = whole.shard(2, 3).opening(false, "");
    JournalRecord.Opening actual = early.opening(false, "");
    assertEquals(expected.identity(), actual.identity());
    List<Cube> own = List.of(grid(2).get(1), grid(3).get(0), grid(3).get(3), grid(3).get(6));
    assertEquals(own, List.copyOf(actual.cubes()));
  }

  @Test
  void shardsMergeIntoTheRightAnswerAndOneProof() {
    Trials.run(
        30,
        random -> {
          Formula formula = Formulas.medium(random);
          CubeList list = CubeList.of(formula, grid(1 + random.nextInt(4)));
          int count = 1 + random.nextInt(4);
          List<Path> journals = new ArrayList<>();
          ByteArrayOutputStream proof = new ByteArrayOutputStream();
          for (int shard = 1; shard <= count; shard++) {
            Path folder = Files.createTempDirectory(folders, "shard");
            journals.add(folder);
            Ccc ccc =
                Proofs.asText(RandomSetup.builder(Mode.AUTO, random)).build().withJournal(folder);
            ccc.conquer(
                list.shard(shard, count), Limits.NONE.withWork(random.nextInt(100_000)), proof);
            Result alone = ccc.conquer(list.shard(shard, count), Limits.NONE, proof).result();
            assertTrue(
                alone instanceof Result.Satisfiable
                    || alone.equals(new Result.Unknown(Result.Reason.SHARD_REFUTED)),
                alone::toString);
          }
          assertEquals(0, proof.size());
          Collections.shuffle(journals, random);
          Merger merger = CCC.merge(journals, Limits.NONE, proof);
          Oracle.assertAnswer(formula, merger.outcome().result());
          assertEquals(List.of(), merger.owed());
          if (merger.outcome().result() instanceof Result.Unsatisfiable) {
            Proofs.assertRefutes(formula, proof);
          }
        });
  }

  @Test
  void missingAndUnfinishedShardsAreOwed() throws IOException {
    CubeList list = CubeList.of(UNSATISFIABLE, grid(3));
    Merger merger =
        CCC.merge(
            List.of(
                conquered(list.shard(3, 4), Limits.NONE.withWork(0)),
                conquered(list.shard(2, 4), Limits.NONE)),
            Limits.NONE);
    assertEquals(new Result.Unknown(Result.Reason.SHARDS_OWED), merger.outcome().result());
    assertEquals(List.of(1, 3, 4), merger.owed());
    assertEquals(4, merger.shards());
  }

  @Test
  void cubesThatLeaveAModelOutAreNoRefutation() throws IOException {
    CubeList list =
        CubeList.of(Formula.of(new int[] {-1}, new int[] {2, 3}), grid(2).subList(0, 2));
    List<Path> journals =
        List.of(conquered(list.shard(1, 2), Limits.NONE), conquered(list.shard(2, 2), Limits.NONE));
    assertEquals(
        new Result.Unknown(Result.Reason.CUBES_DO_NOT_COVER),
        CCC.merge(journals, Limits.NONE).outcome().result());
    CCC.withJournal(folders.resolve("partial")).conquerPartial(list.shard(1, 1), Limits.NONE);
    assertInstanceOf(
        Result.Unsatisfiable.class,
        CCC.merge(List.of(folders.resolve("partial")), Limits.NONE).outcome().result());
  }

  @Test
  void journalsThatDoNotBelongTogetherAreRefusedByName() throws IOException {
    CubeList list = CubeList.of(UNSATISFIABLE, grid(2));
    Path first = conquered(list.shard(1, 2), Limits.NONE);
    Map<Path, String> causes =
        Map.of(
            first,
            "given twice",
            conquered(list.shard(2, 3), Limits.NONE),
            "shard 2/3, not to shard 1/2",
            conquered(list, Limits.NONE),
            "not the journal of a shard",
            conquered(CubeList.of(UNSATISFIABLE, grid(1)).shard(2, 2), Limits.NONE),
            "other cubes",
            conquered(CubeList.of(Formulas.pigeonhole(3), grid(2)).shard(2, 2), Limits.NONE),
            "another formula",
            folders.resolve("none"),
            "no such folder");
    causes.forEach(
        (other, cause) -> {
          String message =
              assertThrows(
                      JournalException.class, () -> CCC.merge(List.of(first, other), Limits.NONE))
                  .getMessage();
          assertTrue(message.contains(cause), message);
        });
    String message =
        assertThrows(
                JournalException.class,
                () -> CCC.merge(List.of(first), Limits.NONE, new ByteArrayOutputStream()))
            .getMessage();
    assertTrue(message.contains("without a proof"), message);
  }
}
