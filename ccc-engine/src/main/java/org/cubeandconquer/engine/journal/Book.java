package org.cubeandconquer.engine.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
public final class Book implements AutoCloseable {
  private final Path folder;
  private final Journal journal;
  private final Contents contents = new Contents();

  /** The bytes of all records, and of those that compacting would leave, as last known. */
  private long bytes;

  private long lastingBytes;

  private Book(Path folder, Journal journal) {
    this.folder = folder;
    this.journal = journal;
  }

  public static Book open(Part<JournalProvider> part, Path folder, boolean writing) {
    try {
      JournalProvider provider = part.provider();
      Book book =
          new Book(
              folder,
              writing
                  ? provider.open(folder, part.context())
                  : provider.openToRead(folder, part.context()));
      try {
        book.journal.read(book::take);
        return book;
      } catch (IOException | RuntimeException | Error e) {
        book.journal.close();
        throw e;
      }
    } catch (IOException e) {
      throw failure(folder, "cannot open it", e);
    }
  }

  private void take(InputStream record) throws IOException {
    Decoder in = new Decoder(record);
    try {
      add(Entries.read(in), in.bytes());
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException("it is damaged (" + e.getMessage() + ")", e);
    }
  }

  private void add(Entry entry, long size) {
    contents.add(entry);
    bytes += size;
    lastingBytes += entry instanceof Entry.Checkpoint ? 0 : size;
  }

  public Path folder() {
    return folder;
  }

  public Contents contents() {
    return contents;
  }

  /** Returns a refusal of this journal. */
  public JournalException refusal(String problem) {
    return new JournalException(folder, problem, null);
  }

  /** Begins an empty journal, or refuses one that was begun for another question or proof. */
  public void claim(Entry.Opening wanted) {
    Entry.Opening found = contents.opening();
    if (found == null) {
      append(wanted);
      return;
    }
    Optional<String> difference = found.identity().difference(wanted.identity());
    if (difference.isPresent()) {
      throw refusal(difference.get() + "; use another folder");
    }
    if (!wanted.proofFormat().isEmpty()) {
      requireProof(wanted.proofFormat());
    }
  }

  /** Refuses a journal that has no proof in some format. */
  public void requireProof(String format) {
    String kept = Objects.requireNonNull(contents.opening()).proofFormat();
    if (kept.isEmpty()) {
      throw refusal("it was begun without a proof; ask for none, or start again in another folder");
    } else if (!kept.equals(format)) {
      throw refusal(
          "its proof is in the format '" + kept + "', not '" + format + "'; ask for that format");
    }
  }

  public void append(Entry entry) {
    try {
      long[] size = new long[1];
      journal.append(out -> size[0] = Entries.encoded(entry).writeCounting(out));
      add(entry, size[0]);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Rewrites the journal if more than half of it, and more than some bytes, may be outdated. */
  void compactIfOver(long slack) {
    if (bytes - lastingBytes > Math.max(slack, lastingBytes)) {
      bytes = 0;
      List<Journal.Entry> entries = new ArrayList<>();
      for (Entry entry : contents.compacted()) {
        entries.add(out -> bytes += Entries.encoded(entry).writeCounting(out));
      }
      try {
        journal.replace(entries);
      } catch (IOException e) {
        throw unwritable(e);
      }
      lastingBytes = bytes;
    }
  }

  public OutputStream proof() {
    try {
      return journal.proof();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /**
   * Copies the proof.
   *
   * @throws IOException if {@code out} fails
   */
  public void copyProof(OutputStream out) throws IOException {
    try {
      journal.copyProof(out);
    } catch (InputException e) {
      throw failure(folder, "cannot read it", e);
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
