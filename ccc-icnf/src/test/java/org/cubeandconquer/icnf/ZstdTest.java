package org.cubeandconquer.icnf;

import static org.cubeandconquer.icnf.Content.bytes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.icnf.compression.ZstdCompression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames that are put together by RFC 8878, as other programs write them. */
class ZstdTest {
  /** Returns a frame of unstated size, whose one block holds a text as it is. */
  private static byte[] frame(int windowLog, String text) {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    frame.writeBytes(HexFormat.of().parseHex("28b52ffd00"));
    frame.write((windowLog - 10) << 3);
    frame.writeBytes(new byte[] {(byte) (text.length() << 3 | 1), 0, 0});
    frame.writeBytes(bytes(text));
    return frame.toByteArray();
  }

  private static String read(byte[]... frames) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Stream.of(frames).forEach(file::writeBytes);
    return Content.read(new DimacsFormat(), file.toByteArray()).toString();
  }

  @Test
  void allSixteenKindsOfFrameAreSkippedAnywhereButNotInPart() throws IOException {
    for (int kind = 0; kind < 16; kind++) {
      byte[] skipped = HexFormat.of().parseHex(String.format("5%x2a4d1803000000312030", kind));
      assertEquals(
          "[1, 2][-1]", read(skipped, frame(10, "1 2 0|"), skipped, frame(10, "-1 0|"), skipped));
      byte[] cut = Arrays.copyOf(skipped, skipped.length - 1);
      assertThrows(InputException.class, () -> read(frame(10, "1 0|"), cut));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {27, 28})
  void aLongWindowIsRead(int windowLog) throws IOException {
    assertEquals("[1, 2]", read(frame(windowLog, "1 2 0|")));
  }

  @Test
  void aWindowBeyondTheMemoryIsNamed() {
    String message = assertThrows(InputException.class, () -> read(frame(41, "1 0|"))).getMessage();
    assertTrue(message.contains("a window of 2097152 MB"), message);
  }

  @Test
  void withoutTheLibraryTheProviderLoadsAndSaysWhatIsMissing() throws Exception {
    URL[] path =
        Stream.of(ZstdCompression.class, InputException.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = loader.loadClass(ZstdCompression.class.getName());
      Object provider = type.getConstructor().newInstance();
      Method decompress = type.getMethod("decompress", InputStream.class);
      Throwable refusal =
          assertThrows(
                  InvocationTargetException.class,
                  () -> decompress.invoke(provider, InputStream.nullInputStream()))
              .getCause();
      assertEquals(InputException.class.getName(), refusal.getClass().getName());
      assertTrue(refusal.getMessage().contains("com.github.luben:zstd-jni"), refusal::getMessage);
    }
  }
}
