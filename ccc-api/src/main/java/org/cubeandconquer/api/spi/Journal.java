package org.cubeandconquer.api.spi;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.cubeandconquer.api.InputException;

/**
 * A list of records and a proof that survive a crash together: after one, a journal holds some
 * whole records, and the proof up to the last flush before the last of them. The proof's stream may
 * be in use on one thread while another calls the other methods.
 */
public interface Journal extends Closeable {
  /** The bytes of one record. */
  @FunctionalInterface
  interface Entry {
    /** Writes the bytes, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Takes records. */
  @FunctionalInterface
  interface Reader {
    /** Takes one record, from a stream that ends with it. */
    void read(InputStream record) throws IOException;
  }

  /** Hands over the records, oldest first. It is called before any write. */
  void read(Reader reader) throws IOException;

  /** Adds a record. When this returns, the record and the flushed proof are safe. */
  void append(Entry entry) throws IOException;

  /** Puts other records in the place of all, in one step, as safely as {@link #append}. */
  void replace(List<Entry> entries) throws IOException;

  /**
   * Returns the stream that extends the proof.
   *
   * @throws InputException if the proof so far is damaged
   */
  OutputStream proof() throws IOException;

  /**
   * Copies the proof, as far as the last record covers it.
   *
   * @throws InputException if it is damaged
   */
  void copyProof(OutputStream out) throws IOException;
}
