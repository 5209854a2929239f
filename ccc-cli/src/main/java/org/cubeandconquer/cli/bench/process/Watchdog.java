package org.cubeandconquer.cli.bench.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import org.jspecify.annotations.Nullable;

/** A shell that kills the running command's process group if this JVM dies without a word. */
final class Watchdog implements Closeable {
  private static final String SCRIPT =
      "group=; while read -r line; do group=$line; done;"
          + " [ -z \"$group\" ] || kill -s KILL -- \"-$group\"";

  private final Process shell;

  private Watchdog(Process shell) {
    this.shell = shell;
  }

  /** Returns null on a system without {@code setsid}. */
  static @Nullable Watchdog start() {
    try {
      return new Watchdog(
          new ProcessBuilder("setsid", "sh", "-c", SCRIPT)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start());
    } catch (IOException e) {
      return null;
    }
  }

  void watch(Process leader) throws IOException {
    tell(leader.pid() + "\n");
  }

  void rest() throws IOException {
    tell("\n");
  }

  @Override
  public void close() throws IOException {
    shell.getOutputStream().close();
    shell.onExit().join();
  }

  private void tell(String line) throws IOException {
    shell.getOutputStream().write(line.getBytes(US_ASCII));
    shell.getOutputStream().flush();
  }
}
