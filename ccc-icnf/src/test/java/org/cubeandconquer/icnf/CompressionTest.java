package org.cubeandconquer.icnf;

import static org.cubeandconquer.icnf.Content.bytes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Compression;
import org.cubeandconquer.icnf.compression.Bzip2Compression;
import org.cubeandconquer.icnf.compression.GzipCompression;
import org.cubeandconquer.icnf.compression.LzmaCompression;
import org.cubeandconquer.icnf.compression.XzCompression;
import org.cubeandconquer.icnf.compression.ZstdCompression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CompressionTest {
  static List<Compression> compressions() {
    return List.of(
        new GzipCompression(),
        new XzCompression(),
        new Bzip2Compression(),
        new ZstdCompression(),
        new LzmaCompression());
  }

  static byte[] compress(Compression compression, byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = compression.compress(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("compressions")
  void everyMemberIsReadAndEveryOtherCutIsRefused(Compression compression) throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(compress(compression, bytes("1 2 0|")));
    int boundary = joined.size();
    joined.write(compress(compression, bytes("-1 0|")));
    byte[] file = joined.toByteArray();
    assertEquals(
        "[1, 2][-1]", Content.read(new DimacsFormat(), Content.trickle(file), false).toString());
    for (int length = 6; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      if (length != boundary) {
        InputException e =
            assertThrows(
                InputException.class, () -> Content.read(new DimacsFormat(), cut), "at " + length);
        assertTrue(
            e.getMessage().contains(compression.name() + " data is damaged"), e.getMessage());
      }
    }
  }

  @Test
  void gzipsChecksumAndLengthAreChecked() throws IOException {
    byte[] file = compress(new GzipCompression(), bytes("1 2 0|"));
    for (int at = file.length - 8; at < file.length; at++) {
      byte[] damaged = file.clone();
      damaged[at] ^= 1;
      assertThrows(InputException.class, () -> Content.read(new DimacsFormat(), damaged));
    }
  }

  @ParameterizedTest
  @MethodSource("compressions")
  void plainTextAfterCompressedDataIsNotDropped(Compression compression) throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(compress(compression, bytes("p cnf 1 1|1 0|")));
    joined.write(bytes("-1 0|"));
    assertThrows(
        InputException.class, () -> Content.read(new DimacsFormat(), joined.toByteArray()));
  }

  @ParameterizedTest
  @MethodSource("compressions")
  void zerosAfterTheDataAreIgnoredButHideNothing(Compression compression) throws IOException {
    byte[] packed = compress(compression, bytes("p cnf 1 1|1 0|"));
    byte[] file = Arrays.copyOf(packed, packed.length + 100_001);
    assertEquals("[1]", Content.read(new DimacsFormat(), file).toString());
    file[file.length - 1] = '1';
    assertThrows(InputException.class, () -> Content.read(new DimacsFormat(), file));
  }

  @ParameterizedTest
  @MethodSource("compressions")
  void membersMayBeLongerThanAnyBuffer(Compression compression) throws IOException {
    byte[] plain = new byte[400_000];
    new Random(1).nextBytes(plain);
    Arrays.fill(plain, 100_000, 300_000, (byte) 7);
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(compress(compression, Arrays.copyOf(plain, 330_000)));
    joined.write(compress(compression, Arrays.copyOfRange(plain, 330_000, plain.length)));
    try (InputStream in = compression.decompress(new ByteArrayInputStream(joined.toByteArray()))) {
      assertArrayEquals(plain, in.readAllBytes());
    }
  }

  @ParameterizedTest
  @MethodSource("compressions")
  void layersAndEncodingsCombine(Compression compression) throws IOException {
    byte[] wide = "p cnf 1 1\n-1 0\n".getBytes(StandardCharsets.UTF_16);
    byte[] file = compress(new GzipCompression(), compress(compression, wide));
    assertEquals("[-1]", Content.read(new DimacsFormat(), file).toString());
  }

  @ParameterizedTest
  @MethodSource("compressions")
  void aFailingDiskIsNotCalledDamage(Compression compression) throws IOException {
    IOException failure = new IOException("Input/output error");
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw failure;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            throw failure;
          }
        };
    InputStream start = new ByteArrayInputStream(compress(compression, bytes("1 0|")), 0, 14);
    InputStream in = new SequenceInputStream(start, failing);
    assertSame(
        failure, assertThrows(IOException.class, () -> compression.decompress(in).readAllBytes()));
  }
}
