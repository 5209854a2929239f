package org.cubeandconquer.engine.journal;

import static java.util.Objects.requireNonNull;

import com.google.common.io.CountingInputStream;
import com.google.common.io.CountingOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Optional;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.spi.Journal;
import org.cubeandconquer.api.spi.JournalProvider;
import org.cubeandconquer.engine.run.Part;

/**
 * An open journal and its contents. It compacts the journal as that grows, and words every failure
 * as a {@link JournalException}.
 */
public final class OpenJournal implements AutoCloseable {
  private final Path folder;
  private final Journal journal;
  private final JournalContents contents = new JournalContents();

  /** The bytes of all records, and of those that compacting would leave, as last known. */
  private long bytes;

  private long lastingBytes;

  private OpenJournal(Path folder, Journal journal) {
    this.folder = folder;
    this.journal = journal;
  }

  public static OpenJournal open(Part<JournalProvider> part, Path folder, boolean writing) {
    try {
      JournalProvider provider = part.provider();
      OpenJournal opened =
          new OpenJournal(
              folder,
              writing
                  ? provider.open(folder, part.context())
                  : provider.openToRead(folder, part.context()));
      try {
        opened.journal.read(opened::take);
        return opened;
      } catch (IOException | RuntimeException | Error e) {
        opened.journal.close();
        throw e;
      }
    } catch (IOException e) {
      throw failure(folder, "cannot open it", e);
    }
  }

  private void take(InputStream record) throws IOException {
    CountingInputStream in = new CountingInputStream(record);
    try {
      add(RecordCodec.read(new Decoder(in)), in.getCount());
      bytes += in.getCount();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException("it is damaged (" + e.getMessage() + ")", e);
    }
  }

  private void add(JournalRecord entry, long size) {
    contents.add(entry);
    boolean passing =
        entry instanceof JournalRecord.Checkpoint || entry instanceof JournalRecord.CounterProgress;
    lastingBytes += passing ? 0 : size;
  }

  public JournalContents contents() {
    return contents;
  }

  /** Returns the first record, which must be there. */
  public JournalRecord.Opening opening() {
    return requireNonNull(contents.opening());
  }

  /** Returns a refusal of this journal. */
  public JournalException refusal(String problem) {
    return new JournalException(folder, problem, null);
  }

  /** Begins an empty journal, or refuses one that was begun for another question or proof. */
  public void claim(JournalRecord.Opening wanted) {
    JournalRecord.Opening found = contents.opening();
    if (found == null) {
      append(wanted);
      return;
    }
    Optional<String> difference = found.identity().difference(wanted.identity());
    if (difference.isPresent()) {
      throw refusal(difference.get() + "; use another folder");
    }
    if (!found.verifier().equals(wanted.verifier())) {
      throw refusal(
          found.verifier().isEmpty()
              ? "it was begun without "
                  + wanted.verifier()
                  + ", so nothing in it is verified; start again in another folder"
              : "it was begun with " + found.verifier() + "; ask for that again");
    }
    if (!wanted.proofFormat().isEmpty()) {
      requireProof(wanted.proofFormat());
    }
  }

  /** Refuses a journal whose refutation is not the one that was verified. */
  public void requireSeal() {
    JournalRecord answer = contents.answer();
    if (answer != null
        && !(answer instanceof JournalRecord.Satisfied)
        && !JournalRecord.Seal.of(opening(), answer).equals(contents.seal())) {
      throw refusal(
          "its answer is not the one that was verified; solve it again in another folder");
    }
  }

  /** Refuses a journal that has no proof in some format. */
  public void requireProof(String format) {
    String kept = opening().proofFormat();
    if (kept.isEmpty()) {
      throw refusal("it was begun without a proof; ask for none, or start again in another folder");
    } else if (!kept.equals(format)) {
      throw refusal(
          "its proof is in the format '" + kept + "', not '" + format + "'; ask for that format");
    }
  }

  /** A count may store its simplified formula while checkpoints are being written. */
  public synchronized void append(JournalRecord entry) {
    try {
      long before = bytes;
      journal.append(counted(entry));
      add(entry, bytes - before);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Rewrites the journal if more than half of it, and more than some bytes, may be outdated. */
  synchronized void compactIfOver(long slack) {
    if (bytes - lastingBytes > Math.max(slack, lastingBytes)) {
      bytes = 0;
      try {
        journal.replace(contents.compacted().stream().map(this::counted).toList());
      } catch (IOException e) {
        throw unwritable(e);
      }
      lastingBytes = bytes;
    }
  }

  private Journal.Entry counted(JournalRecord entry) {
    return out -> {
      CountingOutputStream counting = new CountingOutputStream(out);
      RecordCodec.encoded(entry).writeTo(counting);
      bytes += counting.getCount();
    };
  }

  public OutputStream proof() {
    try {
      return journal.proof();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /**
   * Copies the proof, and flushes the stream.
   *
   * @throws UncheckedIOException if {@code out} fails
   */
  public void copyProof(OutputStream out) {
    try {
      journal.copyProof(out);
      out.flush();
    } catch (InputException e) {
      throw failure(folder, "cannot read it", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JournalException unwritable(IOException cause) {
    return failure(folder, "cannot write to it", cause);
  }

  private static JournalException failure(Path folder, String what, IOException cause) {
    String why =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : String.valueOf(cause.getMessage());
    return new JournalException(
        folder, cause instanceof InputException ? why : what + ": " + why, cause);
  }

  @Override
  public void close() {
    try {
      journal.close();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }
}
