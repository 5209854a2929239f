package org.cubeandconquer.api.spi;

import java.io.IOException;
import java.io.OutputStream;

/** An encoding of DRAT proofs. */
public interface ProofFormat extends Provider {
  /** Starts a proof. */
  Writer write(OutputStream out, Context context);

  /** One proof, streamed from any number of threads. */
  interface Writer {
    /** Returns a log for one more thread. Any thread may call this. */
    ProofLog newLog();

    /**
     * Publishes every log and flushes the stream, which stays open. No log is in use by now.
     *
     * @throws IOException if this or any earlier write failed
     */
    void finish() throws IOException;
  }
}
