package org.cubeandconquer.engine.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.job.store.Fold;
import org.cubeandconquer.engine.job.store.Outlines;
import org.cubeandconquer.engine.journal.JournalContents;
import org.cubeandconquer.engine.journal.JournalIdentity;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.journal.OpenJournal;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.tree.Outline;
import org.jspecify.annotations.Nullable;

/** Reads where a solve's journal has left its search. The journal is not changed. */
final class Takeover {
  /** With a certificate, a learned clause is part of every piece's formula, so few are worth it. */
  private static final int LONGEST_CERTIFIED = 2;

  private static final Set<String> CHECKABLE = Set.of("binary", "text", "sr");

  private Takeover() {}

  /**
   * Returns the start of a job that carries on.
   *
   * @param steps takes the journal's proof, or is null if there is no certificate
   */
  static Start of(Run run, JobWish wish, Path folder, String theory, @Nullable OutputStream steps)
      throws IOException {
    try (OpenJournal journal = OpenJournal.open(run.recipe().storage().journal(), folder, false)) {
      JournalContents contents = journal.contents();
      if (contents.opening() == null) {
        throw journal.refusal("it holds nothing");
      }
      JournalIdentity wanted = JournalIdentity.of(wish.formula()).under(theory);
      Optional<String> difference = journal.opening().identity().splitDifference(wanted);
      if (difference.isPresent()) {
        throw journal.refusal(difference.get() + "; a job takes over only a solve of its formula");
      }
      boolean isEmpty = contents.base() == null && contents.answer() == null;
      return isEmpty ? Start.of(run, wish, steps) : carryOn(run, journal, wish.formula(), steps);
    }
  }

  private static Start carryOn(
      Run run, OpenJournal journal, Formula formula, @Nullable OutputStream steps)
      throws IOException {
    JournalContents contents = journal.contents();
    JournalRecord.Base base = contents.base();
    Formula searched = base == null ? formula : base.formula();
    Outline outline =
        contents.answer() instanceof JournalRecord.Refuted
            ? Outline.REFUTED
            : contents.outlines().apply(0);
    List<Entry> leaves =
        outline == null
            ? List.of(Entry.open(Cube.EMPTY, 1))
            : Outlines.leaves(outline, Cube.EMPTY, 1, contents.seconds());
    List<Entry> closed = leaves.stream().filter(leaf -> leaf.closed() != null).toList();
    Formula.Builder learned = Formula.builder();
    Model model = contents.answer() instanceof JournalRecord.Satisfied found ? found.model() : null;
    if (steps == null || model != null) {
      contents.clauses().forEach(clause -> learned.add(clause.toArray()));
    } else {
      searched = prove(run, journal, searched, closed, steps);
      // Each has a piece to come, in which its negation refutes it at once.
      leaves =
          leaves.stream()
              .map(leaf -> leaf.closed() == null ? leaf : Entry.open(leaf.cube(), 0))
              .toList();
      closed = List.of();
    }
    Reconstruction back = base == null ? Reconstruction.of(Formula.of()) : base.reconstruction();
    return new Start(
        Start.tidy(new Simplification(searched, back, Statistics.EMPTY), formula),
        learned.build(),
        Fold.of(Cube.EMPTY, leaves.iterator(), node -> true).toBranch(),
        closed,
        contents.seconds(),
        contents.champion().orElse(null),
        model);
  }

  /** All the journal's proof becomes the steps, and what it has proved a part of the formula. */
  private static Formula prove(
      Run run, OpenJournal journal, Formula base, List<Entry> closed, OutputStream steps)
      throws IOException {
    String name = journal.opening().proofFormat();
    if (!CHECKABLE.contains(name)) {
      throw journal.refusal(
          "it has no DRAT or SR proof of what it has closed; drop --certificate, or --journal");
    }
    if (run.recipe().theory() != null) {
      throw journal.refusal(
          "its proof mixes a theory's clauses with other steps; drop --certificate, or --journal");
    }
    journal.copyProof(steps);
    Formula.Builder more = Formula.builder().addAll(base);
    closed.forEach(leaf -> more.add(leaf.cube().negation()));
    journal.contents().clauses().stream()
        .filter(clause -> clause.size() <= LONGEST_CERTIFIED)
        .forEach(clause -> more.add(clause.toArray()));
    Formula all = more.build();
    Part<ProofFormat> format = run.recipe().storage().proofFormatNamed().apply(name);
    ProofFormat.Writer writer = format.provider().write(steps, format.context());
    all.forEach(writer.newLog()::add);
    writer.finish();
    return all;
  }
}
