package org.cubeandconquer.engine.plugins;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.plugins.ApiUses.Use;
import org.junit.jupiter.api.Test;

class ApiUsesTest {
  /** Has constants of each size before those that are looked for. */
  static final class Example {
    final Object[] constants = {1L << 40, 0.3, 0.3f, 1 << 20, "text"};
    final IntSupplier size = Cube.EMPTY::size;
    final int value = size.getAsInt();
  }

  private static byte[] example() throws IOException {
    try (InputStream in = Example.class.getResourceAsStream("ApiUsesTest$Example.class")) {
      return in.readAllBytes();
    }
  }

  @Test
  void findsClassesFieldsAndMethods() throws IOException {
    List<Use> uses = ApiUses.in(example());
    String cube = "org.cubeandconquer.api.Cube";
    for (Use use :
        List.of(
            new Use(cube, "", ""),
            new Use(cube, "EMPTY", "Lorg/cubeandconquer/api/Cube;"),
            new Use(cube, "size", "()I"),
            new Use("java.util.function.IntSupplier", "getAsInt", "()I"))) {
      assertTrue(uses.contains(use), use + " is not in " + uses);
    }
  }

  @Test
  void damageIsRefusedOrPassedOver() throws IOException {
    byte[] code = example();
    assertThrows(IOException.class, () -> ApiUses.in(Arrays.copyOf(code, 100)));
    int refused = 0;
    for (int at = 0; at < code.length; at++) {
      byte[] damaged = code.clone();
      damaged[at] = -1;
      try {
        ApiUses.in(damaged);
      } catch (IOException expected) {
        refused++;
      }
    }
    assertTrue(refused > 0);
  }
}
