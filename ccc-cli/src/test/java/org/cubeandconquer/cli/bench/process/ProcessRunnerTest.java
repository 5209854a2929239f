package org.cubeandconquer.cli.bench.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class ProcessRunnerTest {
  @TempDir Path dir;

  @Test
  void endsAtTheLimitWhatIgnoresTheRequest() throws IOException {
    // The limit grows until the shell has set its trap within it.
    Duration limit = Duration.ofMillis(50);
    do {
      limit = limit.multipliedBy(2);
      assertTrue(run("trap '' TERM; sleep 100 & echo $!; wait", limit).timedOut());
    } while (Files.size(dir.resolve("out")) == 0);
    assertPrintedProcessEnded();
  }

  @Test
  void endsWhatACommandLeavesBehind() throws IOException {
    Measurement measurement = run("sleep 100 & echo $!; exit 20", Duration.ofSeconds(50));
    assertFalse(measurement.timedOut());
    assertEquals(20, measurement.status());
    assertPrintedProcessEnded();
  }

  @Test
  void countsTheMemoryOfChildren() throws IOException {
    // Memory is sampled, so the child holds it ever longer until a sample has met it.
    long peak = 0;
    for (double seconds = 0.25; peak <= 32 << 20 && seconds < 20; seconds *= 2) {
      String child = "dd if=/dev/zero bs=32M count=1 | sleep " + seconds;
      peak = run(child, Duration.ofSeconds(50)).peakBytes();
    }
    assertTrue(peak > 32 << 20, peak + " bytes");
  }

  private void assertPrintedProcessEnded() throws IOException {
    long pid = Long.parseLong(Files.readString(dir.resolve("out")).strip());
    assertFalse(ProcessHandle.of(pid).filter(Procfs::isRunning).isPresent());
  }

  private Measurement run(String script, Duration limit) throws IOException {
    try (ProcessRunner runner = new ProcessRunner(() -> false)) {
      return runner.run(List.of("sh", "-c", script), limit, dir.resolve("out"), dir.resolve("err"));
    }
  }
}
