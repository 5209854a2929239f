package org.cubeandconquer.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.cli.command.Environment;
import org.cubeandconquer.cli.command.StopRequest;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.engine.Mode;

/**
 * Runs the usual commands once on a small formula. The launcher records the classes that this
 * loads, so that later runs map them instead of loading them.
 */
public final class ClassDataTraining {
  private static final int VARIABLES = 150;
  private static final int CLAUSES = 690;

  private ClassDataTraining() {}

  /** Runs in the folder that the one argument names. */
  public static void main(String[] words) throws IOException, ReflectiveOperationException {
    Path folder = Path.of(words[0]);
    String hard = Files.writeString(folder.resolve("hard.cnf"), random(CLAUSES)).toString();
    String easy = Files.writeString(folder.resolve("easy.cnf"), random(CLAUSES / 2)).toString();
    String out = folder.resolve("out").toString();
    String proof = folder.resolve("proof").toString();

    run(easy, "--stats", out, "--time-limit", "4");
    for (Mode mode : Mode.values()) {
      run(hard, "--mode", mode.toString(), "--threads", "2", "--time-limit", "4");
    }
    run(hard, "--threads", "1", "--proof", proof, "--time-limit", "4");
    run("check", hard, proof);
    run("cube", hard, "-o", out, "--mode", "cc", "--depth", "2");
    run("conquer", out, "--time-limit", "4");
    String soft = random(CLAUSES).replaceFirst("p cnf.*\n", "").replaceAll("(?m)^(?=.)", "1 ");
    Path weighted = Files.writeString(folder.resolve("soft.wcnf"), soft);
    run("optimize", weighted.toString(), "--threads", "2", "--time-limit", "4");
    // Through the real entry point, for its classes. It ends the process.
    Main.main(new String[] {easy});
  }

  private static void run(String... words) {
    Console silent = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    InputStream none = InputStream.nullInputStream();
    Cli.run(
        List.of(words),
        new Environment(none, () -> false, silent, new StopRequest(), Main::uptime, () -> 0));
  }

  /** Returns random 3-SAT as DIMACS. */
  private static String random(int clauses) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("p cnf " + VARIABLES + " " + clauses + "\n");
    for (int literal = 1; literal <= 3 * clauses; literal++) {
      text.append(random.nextBoolean() ? "-" : "").append(1 + random.nextInt(VARIABLES));
      text.append(literal % 3 == 0 ? " 0\n" : " ");
    }
    return text.toString();
  }
}
