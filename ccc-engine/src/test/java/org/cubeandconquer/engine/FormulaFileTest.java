package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulaFileTest {
  @TempDir Path folder;

  @Test
  void readsPlainAndCompressedFilesAlike() throws IOException {
    Path plain = Files.writeString(folder.resolve("plain"), "p cnf 3 2\n1 -2 0\n3 0\n");
    Path packed = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(plain, out);
    }
    Formula expected = Formula.of(new int[] {1, -2}, new int[] {3});
    assertEquals(expected, Ccc.create().read(plain));
    assertEquals(expected, Ccc.create().read(packed));
  }

  @Test
  void neverDropsCubesSilently() throws IOException {
    Path file = Files.writeString(folder.resolve("cubes"), "p inccnf\n1 2 0\na 1 0\n");
    Ccc ccc = Ccc.builder().use(Kind.FORMAT, "icnf").build();
    assertTrue(
        assertThrows(InputException.class, () -> ccc.read(file))
            .getMessage()
            .contains("has cubes"));
  }
}
