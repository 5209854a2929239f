package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.cli.command.Environment;
import org.cubeandconquer.cli.command.StopRequest;
import org.cubeandconquer.cli.print.Console;

/** What one call of the command left on its two streams, and its exit status. */
public record Run(int status, String out, String err) {
  /** Runs the command in this JVM, with nothing on standard input. */
  public static Run of(Object... words) {
    return with(null, new StopRequest(), words);
  }

  static Run reading(InputStream in, Object... words) {
    return with(in, new StopRequest(), words);
  }

  /** Runs the command. Without {@code in}, standard input is like a terminal. */
  static Run with(InputStream in, StopRequest stop, Object... words) {
    long start = System.nanoTime();
    return call(in, stop, err -> Duration.ofNanos(System.nanoTime() - start), 0, words);
  }

  /**
   * Runs the command on a terminal, by a clock that stands still until an event, and then jumps
   * past any time limit.
   *
   * @param event is asked again and again, with all that standard error has shown so far
   */
  static Run untilLate(Predicate<String> event, Object... words) {
    Function<String, Duration> uptime = err -> Duration.ofDays(event.test(err) ? 1 : 0);
    return call(null, new StopRequest(), uptime, 200, words);
  }

  private static Run call(
      InputStream in,
      StopRequest stop,
      Function<String, Duration> uptime,
      int terminalWidth,
      Object[] words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Environment environment =
        new Environment(
            in != null ? in : InputStream.nullInputStream(),
            () -> in != null,
            new Console(out, err),
            stop,
            () -> uptime.apply(err.toString(StandardCharsets.UTF_8)),
            () -> terminalWidth);
    int status = Cli.run(texts(words), environment);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Waits for a process whose output fits its pipes. */
  static Run finish(Process process) throws IOException, InterruptedException {
    if (!process.waitFor(120, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      throw new AssertionError("the process hangs");
    }
    return new Run(
        process.exitValue(),
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
        new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  static List<String> texts(Object... words) {
    return Arrays.stream(words).map(String::valueOf).toList();
  }

  List<String> lines(String prefix) {
    return out.lines().filter(line -> line.startsWith(prefix)).toList();
  }

  /** Asserts the one status line and the exit status, and that all output has the standard form. */
  Run says(String answer, int exitStatus) {
    assertEquals(List.of("s " + answer), lines("s"), toString());
    assertEquals(exitStatus, status, toString());
    assertTrue(out.lines().allMatch(line -> line.matches("[csv] .+")), out);
    return this;
  }

  Run unsatisfiable() {
    assertEquals(List.of(), lines("v"));
    return says("UNSATISFIABLE", 20);
  }

  Run unknown() {
    return says("UNKNOWN", 0);
  }

  /** Asserts a model that gives every variable once and satisfies the formula. */
  Run satisfies(Formula formula) {
    says("SATISFIABLE", 10);
    int[] values =
        lines("v").stream()
            .flatMap(line -> Arrays.stream(line.substring(2).split(" ")))
            .mapToInt(Integer::parseInt)
            .toArray();
    assertArrayEquals(
        IntStream.concat(IntStream.rangeClosed(1, formula.variables()), IntStream.of(0)).toArray(),
        Arrays.stream(values).map(Math::abs).toArray());
    Model model = Model.of(Arrays.copyOf(values, formula.variables()));
    assertEquals(OptionalInt.empty(), formula.firstFalsified(model));
    return this;
  }

  /** Asserts no answer, and one line of error that has all the given parts. */
  public void fails(String... parts) {
    assertEquals(1, status, toString());
    assertEquals(List.of(), lines("s "), out);
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.startsWith("ccc: error: "), err);
    for (String part : parts) {
      assertTrue(err.contains(part), err + " lacks " + part);
    }
  }
}
