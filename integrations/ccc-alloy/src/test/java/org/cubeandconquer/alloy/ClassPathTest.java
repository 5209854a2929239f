package org.cubeandconquer.alloy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Compression;
import org.junit.jupiter.api.Test;

/** Alloy's jar holds an old Commons IO. */
class ClassPathTest {
  @Test
  void everyCompressionIsReadWithAlloyLast() throws Exception {
    assertEquals(Map.of(), refusals(false));
  }

  @Test
  void withAlloyFirstOnlyBzip2IsRefusedAndTheCureIsNamed() throws Exception {
    Map<?, ?> refusals = refusals(true);
    assertEquals(List.of("bzip2"), List.copyOf(refusals.keySet()));
    assertTrue(refusals.toString().contains("put CCC's libraries before it"), refusals::toString);
  }

  private static Map<?, ?> refusals(boolean alloyFirst) throws Exception {
    List<URL> alloy = new ArrayList<>();
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      (entry.contains("org.alloytools") ? alloy : path).add(new File(entry).toURI().toURL());
    }
    path.addAll(alloyFirst ? 0 : path.size(), alloy);
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Object trips = loader.loadClass(RoundTrips.class.getName()).getConstructor().newInstance();
      return (Map<?, ?>) ((Callable<?>) trips).call();
    }
  }

  /** Returns the message of each compression that refuses what it has written. */
  public static final class RoundTrips implements Callable<Map<String, String>> {
    @Override
    public Map<String, String> call() throws IOException {
      Map<String, String> refusals = new TreeMap<>();
      for (Compression compression :
          ServiceLoader.load(Compression.class, getClass().getClassLoader())) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = compression.compress(file)) {
          out.write(42);
        }
        try (InputStream in =
            compression.decompress(new ByteArrayInputStream(file.toByteArray()))) {
          assertEquals(42, in.read());
        } catch (InputException e) {
          refusals.put(compression.name(), e.getMessage());
        }
      }
      return refusals;
    }
  }
}
