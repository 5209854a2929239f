package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cubeandconquer.api.spi.Provider;
import org.junit.jupiter.api.function.Executable;

/** Asserts that a contract catches a fault, and says which. */
final class Fault {
  private Fault() {}

  static void assertCaught(String complaint, Executable check) {
    String message = assertThrows(AssertionError.class, check).getMessage();
    assertTrue(message.contains(complaint), message);
  }

  /** Gives a faulty provider its name. */
  interface Named extends Provider {
    @Override
    default String name() {
      return "faulty";
    }
  }
}
