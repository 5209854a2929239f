package org.cubeandconquer.jmh.scaling;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Records cube times, or prints a Markdown table of the scaling that they lead to. */
public final class Scaling {
  private static final int[] WORKERS = {2, 4, 16, 64, 256, 1024};

  /** How many times as large as the recorded run a simulated one is. */
  private static final int[] STRETCHES = {1, 100, 10_000};

  private Scaling() {}

  /** Takes {@code record FILE.cnf TIMES} or {@code simulate TIMES}. */
  public static void main(String[] arguments) {
    try {
      if (arguments.length == 3 && arguments[0].equals("record")) {
        Recorder.record(Path.of(arguments[1]), Path.of(arguments[2]));
      } else if (arguments.length == 2 && arguments[0].equals("simulate")) {
        printTable(Tree.read(Path.of(arguments[1])));
      } else {
        throw new IllegalArgumentException("say 'record FILE.cnf TIMES' or 'simulate TIMES'");
      }
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("scaling: " + e);
      System.exit(1);
    }
  }

  private static void printTable(Tree tree) {
    StringBuilder table = new StringBuilder("| size | one worker |");
    for (int workers : WORKERS) {
      table.append(' ').append(workers).append(" |");
    }
    table.append("\n|").append("--:|".repeat(2 + WORKERS.length));
    for (int stretch : STRETCHES) {
      SimulatedCube whole = new SimulatedCube(tree, 0, stretch * tree.nanos());
      table.append(
          String.format(Locale.ROOT, "\n| ×%,d | %,.0f s |", stretch, whole.nanos() / 1e9));
      for (int workers : WORKERS) {
        double speedUp = (double) whole.nanos() / new Simulation(workers).nanosFor(whole);
        table.append(String.format(Locale.ROOT, " %.1f |", speedUp));
      }
    }
    System.out.println(table);
  }
}
