package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.cover.CoverCheck;
import org.cubeandconquer.engine.journal.JournalIdentity;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.journal.OpenJournal;
import org.cubeandconquer.engine.run.VerifyWith;
import org.cubeandconquer.engine.run.Verifying;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.jspecify.annotations.Nullable;

/** Joins the journals of shards. It opens one at a time, so there may be thousands. */
final class ShardMerge {
  private final Job job;
  private final @Nullable OutputStream proof;
  private final Set<Integer> seen = new HashSet<>();
  private final SortedMap<Integer, Path> finished = new TreeMap<>();
  private final Collection<Cube> refuted = new PackedCubes();
  private JournalRecord.@Nullable Opening first;
  private JournalRecord.@Nullable Satisfied satisfied;

  /** A shard that refuted the whole formula on its way. */
  private @Nullable Path refutedAll;

  private double seconds;

  /** Prepares to end a job whose proof goes to a stream, after those of the shards. */
  ShardMerge(Job job, @Nullable OutputStream proof) {
    this.job = job;
    this.proof = proof;
  }

  Merger merge(List<Path> folders) {
    checkArgument(!folders.isEmpty(), "a merge needs at least one journal");
    for (Path folder : folders) {
      try (OpenJournal journal = open(folder)) {
        take(journal, folder, folders.get(0));
      }
    }
    JournalRecord.Opening opening = requireNonNull(first);
    int shards = opening.identity().shards();
    List<Integer> owed =
        IntStream.rangeClosed(1, shards)
            .filter(shard -> satisfied == null && !finished.containsKey(shard))
            .boxed()
            .toList();
    Outcome outcome = job.stored(opening.formula(), format -> opening, () -> settle(opening, owed));
    return new Merger(outcome, shards, owed, opening.identity().partial());
  }

  private OpenJournal open(Path folder) {
    return OpenJournal.open(job.recipe.storage().journal(), folder, false);
  }

  private void take(OpenJournal journal, Path folder, Path firstFolder) {
    JournalRecord.Opening opening = journal.contents().opening();
    if (opening == null || opening.identity().shards() == 0) {
      throw journal.refusal("it is not the journal of a shard");
    }
    first = first == null ? opening : first;
    Optional<String> theory = opening.identity().theoryDifference(job.storage.theoryIdentity());
    if (theory.isPresent()) {
      throw journal.refusal(theory.get());
    }
    Optional<String> difference = opening.identity().splitDifference(first.identity());
    int shard = opening.identity().shard();
    if (difference.isPresent()) {
      throw journal.refusal("it cannot be merged with " + firstFolder + ": " + difference.get());
    } else if (!seen.add(shard)) {
      throw journal.refusal("shard " + shard + " is given twice; leave one out");
    } else if (proof != null) {
      journal.requireProof(job.recipe.storage().proofFormat().provider().name());
    }
    VerifyWith verifyWith = job.recipe.verifyWith();
    if (verifyWith != null) {
      requireVerified(journal, verifyWith);
    }
    seconds += journal.contents().seconds();
    JournalRecord answer = journal.contents().answer();
    if (answer instanceof JournalRecord.Satisfied model) {
      satisfied = model;
    } else if (answer != null) {
      finished.put(shard, folder);
      refuted.addAll(opening.cubes());
      refutedAll = answer instanceof JournalRecord.Refuted ? folder : refutedAll;
    }
  }

  /** An outside checker's word does for the built-in one's, which has checked the steps as well. */
  private static void requireVerified(OpenJournal journal, VerifyWith wanted) {
    JournalRecord.Opening opening = journal.opening();
    if (!opening.verifier().startsWith(wanted.name())) {
      throw journal.refusal(
          "its shard was solved without " + wanted.name() + "; solve it again with that");
    } else if (!JournalIdentity.of(opening.formula())
        .formula()
        .equals(opening.identity().formula())) {
      throw journal.refusal("its clauses are not those of the formula that it names");
    }
    journal.requireSeal();
  }

  private void settle(JournalRecord.Opening opening, List<Integer> owed) {
    if (satisfied != null) {
      job.recall(satisfied);
    } else if (!owed.isEmpty()) {
      job.run.stop(Result.Reason.SHARDS_OWED);
    } else if (refutedAll != null) {
      copyProof(refutedAll);
      job.run.verifying().recall(new int[0]);
      job.run.refuted();
    } else if (opening.identity().partial()) {
      recallRefuted();
      job.refutedOnly(refuted);
    } else {
      recallRefuted();
      finished.values().forEach(this::copyProof);
      try (CdclAdapter cdcl = CdclAdapter.alone(job.run, opening.formula())) {
        CoverCheck.run(job.run, cdcl, refuted, seconds);
      }
    }
  }

  private void recallRefuted() {
    Verifying verifying = job.run.verifying();
    refuted.forEach(cube -> verifying.keepRefuted(verifying.recall(cube.negation())));
  }

  private void copyProof(Path folder) {
    if (proof != null) {
      try (OpenJournal journal = open(folder)) {
        journal.copyProof(proof);
      }
    }
  }
}
