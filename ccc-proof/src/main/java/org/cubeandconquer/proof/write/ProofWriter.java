package org.cubeandconquer.proof.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;

/** One proof: a shared stream and the logs that feed it. */
final class ProofWriter implements ProofFormat.Writer {
  private final SharedStream stream;
  private final Encoding encoding;
  private final List<ProofLog> logs = new ArrayList<>();

  ProofWriter(OutputStream out, Encoding encoding) {
    stream = new SharedStream(out);
    this.encoding = encoding;
  }

  @Override
  public synchronized ProofLog newLog() {
    ProofLog log = new BufferedLog(stream, encoding);
    logs.add(log);
    return log;
  }

  @Override
  public void flush() throws IOException {
    try {
      stream.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public synchronized void finish() throws IOException {
    try {
      for (ProofLog log : logs) {
        log.publish();
      }
      stream.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
