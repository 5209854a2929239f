package org.cubeandconquer.testkit.contract;

import static org.cubeandconquer.testkit.contract.Fault.assertCaught;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistrationTest {
  private static final String SERVICE = Runnable.class.getName();

  @TempDir Path root;

  /** It is public, but no file lists it. */
  public static final class Unlisted {}

  @Test
  void aProviderMustBePublicAndListed() {
    assertCaught("must be public", () -> Registration.check(Runnable.class, getClass()));
    assertCaught("add the line", () -> Registration.check(Runnable.class, Unlisted.class));
  }

  @Test
  void aContractNeedsAProvider() {
    assertCaught("no CutoffProvider", () -> new CutoffContract() {}.describesItself());
  }

  @Test
  void theModuleAndTheServicesFileMustAgree() throws IOException {
    Path module = write("module-info.java", "module m { provides " + SERVICE + " with p.A; }");
    Path source = write("p/A.java", "package p; public class A extends Thread {}");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, module.toString(), source.toString()));

    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      write("META-INF/services/" + SERVICE, "# Threads\np.A # the first\n");
      Registration.check(SERVICE, "p.A", loader, root);
      write("META-INF/services/" + SERVICE, "p.A\np.B\n");
      assertCaught("must agree", () -> Registration.check(SERVICE, "p.A", loader, root));
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }
}
