package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.internal.HintedFormat;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.engine.counting.Counting;
import org.cubeandconquer.engine.journal.Checkpoints;
import org.cubeandconquer.engine.journal.JournalContents;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.journal.OpenJournal;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunTheory;
import org.cubeandconquer.engine.run.VerifyWith;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.tree.CubeTree;
import org.jspecify.annotations.Nullable;

/**
 * What a job leaves behind: a proof, a journal, both or neither. With both, the proof grows in the
 * journal, and is copied to the caller's stream at the end. A failure of that stream is an {@link
 * UncheckedIOException}.
 */
final class JobStorage implements AutoCloseable {
  private final Recipe.Storage parts;
  private final Run run;
  private final @Nullable Path folder;
  private final @Nullable OutputStream proof;
  private @Nullable OpenJournal journal;
  private @Nullable Checkpoints checkpoints;
  private ProofFormat.@Nullable Writer writer;

  JobStorage(Run run, @Nullable Path folder, @Nullable OutputStream proof) {
    parts = run.recipe().storage();
    this.run = run;
    this.folder = folder;
    this.proof = proof;
  }

  boolean hasJournal() {
    return folder != null;
  }

  /**
   * Starts the proof if its format has hints, and returns the check that writes it. Where that
   * cannot be, the format refuses.
   */
  @Nullable Verification openHinted(Formula formula) {
    if (proof == null) {
      return null;
    }
    Part<ProofFormat> format = parts.proofFormat();
    if (!(format.provider() instanceof HintedFormat hinted)) {
      return null;
    }
    Recipe recipe = run.recipe();
    if (folder != null || recipe.theory() != null || recipe.hasOutsideChecker()) {
      startProof(format, OutputStream.nullOutputStream());
    }
    return hinted.writeHinted(formula, proof, run.limitsOfChecks(), format.context());
  }

  /** Opens the journal and starts the proof. Returns the answer, if the journal holds it. */
  @Nullable JournalRecord open(Function<String, JournalRecord.Opening> opening) {
    if (folder == null) {
      if (proof != null) {
        startProof(parts.proofFormat(), proof);
      }
      return null;
    }
    String asked = proof == null ? "" : parts.proofFormat().provider().name();
    String theory = theoryIdentity();
    journal = OpenJournal.open(parts.journal(), folder, true);
    JournalRecord.Opening wanted = opening.apply(asked).under(theory);
    VerifyWith verifyWith = parts.verifyWith();
    journal.claim(verifyWith == null ? wanted : wanted.verifiedBy(verifyWith.name()));
    if (verifyWith != null) {
      journal.requireSeal();
    }
    String format = journal.opening().proofFormat();
    JournalContents contents = journal.contents();
    if (contents.answer() != null) {
      run.listener().notice("the journal holds the answer");
      return contents.answer();
    } else if (contents.seconds() > 0) {
      long seconds = Math.round(contents.seconds());
      run.listener().notice("resuming from the journal, which holds " + seconds + " s of search");
    }
    if (!format.isEmpty()) {
      startProof(parts.proofFormatNamed().apply(format), journal.proof());
    }
    checkpoints = new Checkpoints(run, journal);
    return null;
  }

  /** Returns what a journal knows the theory by; it is empty if there is none. */
  String theoryIdentity() {
    RunTheory theory = run.recipe().theory();
    if (theory == null) {
      return "";
    }
    checkArgument(
        proof == null,
        "a journal cannot keep a proof that rests on a theory; ask for only one of them");
    return theory.identity();
  }

  private void startProof(Part<ProofFormat> format, OutputStream out) {
    writer = format.provider().write(out, format.context());
    run.logTo(writer);
  }

  /** Returns the simplified formula of an earlier start, or null. */
  @Nullable Simplification base() {
    JournalRecord.Base base = journal == null ? null : journal.contents().base();
    return base == null
        ? null
        : new Simplification(base.formula(), base.reconstruction(), Statistics.EMPTY);
  }

  void keepBase(Simplification base) {
    if (journal != null && run.verifying().flush()) {
      run.flushProof();
      journal.append(new JournalRecord.Base(base.formula(), base.reconstruction()));
    }
  }

  Exchange newExchange() {
    return checkpoints == null ? new Exchange() : checkpoints.newExchange();
  }

  /** Brings a fresh tree to where an earlier start left it, and records it from now on. */
  CubeTree restored(CubeTree tree) {
    // A run that is over may have no base, and then its tree would be of another formula.
    if (checkpoints != null && !run.isOver()) {
      checkpoints.follow(tree);
    }
    return tree;
  }

  /** Brings a count to where an earlier start left it, and records it from now on. */
  void resume(Counting counting) {
    if (checkpoints != null) {
      checkpoints.followCounter(counting::resume, counting::progress);
    }
  }

  /** Writes out the last checkpoint and the rest of the proof, or throws the run's failure. */
  void endSearch() {
    if (checkpoints != null) {
      checkpoints.stop();
    }
    try {
      run.result();
      if (writer != null) {
        writer.finish();
      }
    } catch (IOException e) {
      throw unwritable(e);
    } catch (UncheckedIOException e) {
      throw unwritable(Objects.requireNonNull(e.getCause()));
    }
  }

  private RuntimeException unwritable(IOException cause) {
    return journal == null ? new UncheckedIOException(cause) : journal.unwritable(cause);
  }

  /** Ends the journal with an answer, and hands over the proof unless that waits for a merge. */
  void keep(JournalRecord answer) {
    if (journal != null) {
      if (journal.contents().answer() == null) {
        if (parts.verifyWith() != null && !(answer instanceof JournalRecord.Satisfied)) {
          journal.append(JournalRecord.Seal.of(journal.opening(), answer));
        }
        journal.append(answer);
      }
      boolean shard = journal.opening().identity().shards() > 0;
      if (proof != null && answer instanceof JournalRecord.Refuted && !shard) {
        journal.copyProof(proof);
      }
    }
  }

  @Override
  public void close() {
    if (journal != null) {
      journal.close();
    }
  }
}
