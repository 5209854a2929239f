package org.cubeandconquer.api.spi;

import java.io.IOException;
import java.io.OutputStream;

/**
 * An encoding of DRAT or SR proofs. The bytes of two proofs, one after the other, must be the proof
 * of all their steps: that is how a run is resumed and how shards are merged.
 */
public interface ProofFormat extends Provider {
  /** Starts a proof. */
  Writer write(OutputStream out, Context context);

  /** One proof, streamed from any number of threads. */
  interface Writer {
    /** Returns a log for one more thread. Any thread may call this. */
    ProofLog newLog();

    /**
     * Writes out every step that is published, and none in part, and flushes the stream. Any thread
     * may call this. Only it and {@link #finish} flush the stream.
     *
     * @throws IOException if this or any earlier write failed
     */
    void flush() throws IOException;

    /**
     * Publishes every log and flushes the stream, which stays open. No log is in use by now.
     *
     * @throws IOException if this or any earlier write failed
     */
    void finish() throws IOException;
  }
}
