package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Compression;
import org.junit.jupiter.api.Test;

/** The contract of a {@link Compression}: bytes come back whole, or are refused. */
public abstract class CompressionContract extends ProviderContract<Compression> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected CompressionContract(Compression... providers) {
    super(Compression.class, List.of(providers));
  }

  @Test
  void restoresWhatItCompressed() {
    trials(
        5,
        (provider, context, random) -> {
          byte[] plain = digits(random.nextInt(1 << random.nextInt(17)), random);
          assertArrayEquals(plain, decompress(provider, compress(provider, plain)), "the bytes");
        });
  }

  @Test
  void recognisesOnlyItsOwnFiles() {
    trials(
        1,
        (provider, context, random) -> {
          assertTrue(provider.suffix().startsWith("."), "a suffix starts with a dot");
          byte[] packed = compress(provider, digits(100, random));
          assertTrue(
              provider.recognises(Arrays.copyOf(packed, Compression.SIGNATURE_LENGTH)),
              "it does not recognise its own file");
          for (String plain : List.of("", "c", "p cnf 1 1\n1 0\n", "a 1 0\n", "1 -2 0\n")) {
            assertFalse(
                provider.recognises(plain.getBytes(StandardCharsets.US_ASCII)),
                "it claims the plain text '" + plain + "'");
          }
        });
  }

  @Test
  void refusesAFileThatWasCutShort() {
    trials(
        5,
        (provider, context, random) -> {
          byte[] packed = compress(provider, digits(5000, random));
          byte[] cut = Arrays.copyOf(packed, random.nextInt(packed.length / 2, packed.length));
          assertThrows(InputException.class, () -> decompress(provider, cut), "at an early end");
        });
  }

  private static byte[] digits(int count, Random random) {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[i] = (byte) ('0' + random.nextInt(10));
    }
    return bytes;
  }

  private static byte[] compress(Compression compression, byte[] plain) throws IOException {
    Streams.Sink file = new Streams.Sink();
    try (OutputStream out = compression.compress(file)) {
      out.write(plain);
    }
    assertTrue(file.closed, "closing the compressed stream must close the file");
    return file.toByteArray();
  }

  private static byte[] decompress(Compression compression, byte[] packed) throws IOException {
    try (InputStream in = compression.decompress(new Streams.Source(packed))) {
      return in.readAllBytes();
    }
  }
}
