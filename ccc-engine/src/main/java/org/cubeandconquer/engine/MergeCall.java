package org.cubeandconquer.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.journal.Book;
import org.cubeandconquer.engine.journal.Entry;
import org.cubeandconquer.engine.solvers.Conquerors;
import org.jspecify.annotations.Nullable;

/** Joins the journals of shards. It opens one at a time, so there may be thousands. */
final class MergeCall {
  private final Settings settings;
  private final Limits limits;
  private final @Nullable OutputStream proof;
  private final Set<Integer> seen = new HashSet<>();
  private final SortedMap<Integer, Path> finished = new TreeMap<>();
  private final List<Cube> refuted = new ArrayList<>();
  private Entry.@Nullable Opening first;
  private @Nullable Path firstFolder;
  private @Nullable Outcome satisfied;

  /** A shard that refuted the whole formula on its way. */
  private @Nullable Path refutedAll;

  private double seconds;

  MergeCall(Settings settings, Limits limits, @Nullable OutputStream proof) {
    this.settings = settings;
    this.limits = limits;
    this.proof = proof;
  }

  Merger merge(List<Path> folders) throws IOException {
    if (folders.isEmpty()) {
      throw new IllegalArgumentException("a merge needs at least one journal");
    }
    settings.require(proof != null, Kind.CDCL);
    for (Path folder : folders) {
      try (Book book = open(folder)) {
        take(book);
      }
    }
    Entry.Opening opening = Objects.requireNonNull(first);
    int shards = opening.identity().shards();
    boolean partial = opening.identity().partial();
    List<Integer> owed =
        IntStream.rangeClosed(1, shards)
            .filter(shard -> !finished.containsKey(shard))
            .boxed()
            .toList();
    if (satisfied != null) {
      return new Merger(satisfied, shards, List.of(), partial);
    } else if (!owed.isEmpty()) {
      return new Merger(
          ended(new Result.Unknown(Result.Reason.SHARDS_OWED)), shards, owed, partial);
    }
    if (refutedAll != null) {
      copyProof(refutedAll);
    } else if (!partial) {
      return new Merger(cover(opening.formula()), shards, owed, partial);
    }
    return new Merger(ended(new Result.Unsatisfiable(Cube.EMPTY)), shards, owed, partial);
  }

  private Book open(Path folder) {
    return Book.open(settings.part(Kind.JOURNAL), folder, false);
  }

  private void take(Book book) {
    Entry.Opening opening = book.contents().opening();
    if (opening == null || opening.identity().shards() == 0) {
      throw book.refusal("it is not the journal of a shard");
    }
    if (first == null) {
      first = opening;
      firstFolder = book.folder();
    }
    Optional<String> difference = opening.identity().splitDifference(first.identity());
    int shard = opening.identity().shard();
    if (difference.isPresent()) {
      throw book.refusal("it cannot be merged with " + firstFolder + ": " + difference.get());
    } else if (!seen.add(shard)) {
      throw book.refusal("shard " + shard + " is given twice; leave one out");
    } else if (proof != null) {
      book.requireProof(settings.part(Kind.PROOF_FORMAT).provider().name());
    }
    seconds += book.contents().seconds();
    Entry answer = book.contents().answer();
    if (answer instanceof Entry.Satisfied) {
      satisfied = new Call(settings, limits).recall(answer, opening.formula());
    } else if (answer != null) {
      finished.put(shard, book.folder());
      refuted.addAll(opening.cubes());
      if (answer instanceof Entry.Refuted) {
        refutedAll = book.folder();
      }
    }
  }

  private Outcome ended(Result result) {
    Call call = new Call(settings, limits);
    call.run.finish(result);
    return call.outcome(Formula.of());
  }

  private Outcome cover(Formula formula) throws IOException {
    if (proof == null) {
      return cover(new Call(settings, limits), formula);
    }
    for (Path folder : finished.values()) {
      copyProof(folder);
    }
    return Call.proving(
        settings.part(Kind.PROOF_FORMAT),
        proof,
        writer -> cover(new Call(settings, limits, writer, null), formula));
  }

  private Outcome cover(Call call, Formula formula) {
    call.run.guard(
        () -> {
          try (Conquerors conquerors = new Conquerors(call.run, formula, false, false)) {
            call.checkCover(conquerors.ofCubes(0), refuted, seconds);
          }
        });
    return call.outcome(formula);
  }

  private void copyProof(Path folder) throws IOException {
    if (proof != null) {
      try (Book book = open(folder)) {
        book.copyProof(proof);
      }
      proof.flush();
    }
  }
}
