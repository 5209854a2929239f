package org.cubeandconquer.proof.write;

import java.io.OutputStream;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofFormat;

/** Binary DRAT: {@code a} or {@code d}, each literal in groups of seven bits, and a zero byte. */
public final class BinaryFormat implements ProofFormat, Encoding {
  /** For {@link java.util.ServiceLoader}. */
  public BinaryFormat() {}

  @Override
  public String name() {
    return "binary";
  }

  @Override
  public String description() {
    return "Binary DRAT, which is less than half as large as text.";
  }

  @Override
  public Writer write(OutputStream out, Context context) {
    return new ProofWriter(out, this);
  }

  @Override
  public int begin(boolean deletion, byte[] buffer, int at) {
    buffer[at] = (byte) (deletion ? 'd' : 'a');
    return at + 1;
  }

  @Override
  public int literal(int literal, byte[] buffer, int at) {
    int code = Math.abs(literal) << 1 | literal >>> 31;
    for (; code >>> 7 != 0; code >>>= 7) {
      buffer[at++] = (byte) (code | 0x80);
    }
    buffer[at] = (byte) code;
    return at + 1;
  }

  @Override
  public int end(byte[] buffer, int at) {
    buffer[at] = 0;
    return at + 1;
  }
}
