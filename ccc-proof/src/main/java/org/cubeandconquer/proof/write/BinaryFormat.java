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
  public int encode(boolean deletion, int[] literals, int size, byte[] buffer, int at) {
    buffer[at++] = (byte) (deletion ? 'd' : 'a');
    for (int i = 0; i < size; i++) {
      int code = Math.abs(literals[i]) << 1 | literals[i] >>> 31;
      for (; code >>> 7 != 0; code >>>= 7) {
        buffer[at++] = (byte) (code | 0x80);
      }
      buffer[at++] = (byte) code;
    }
    buffer[at++] = 0;
    return at;
  }
}
