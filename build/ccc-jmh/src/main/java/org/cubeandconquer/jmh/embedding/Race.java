package org.cubeandconquer.jmh.embedding;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.jmh.embedding.AlloyCommands.Run;

/** Runs the race and prints a row for each work. It fails if the solvers disagree. */
public final class Race {
  private static final String USAGE =
      """
      usage: Race fresh|selectors
             Race backbone|assumptions|cores FEATURE-MODEL.dimacs
             Race alloy [PATTERN OF COMMAND NAMES]""";

  /** The seconds of Sat4j from which an Alloy command counts. */
  private static final double SLOW = 1;

  /** The seconds of Sat4j beside which its warm-up is nothing, so that it need not run again. */
  private static final double LONG = 15;

  private Race() {}

  public static void main(String[] arguments) throws Exception {
    String work = arguments.length == 0 ? "" : arguments[0];
    switch (work + "/" + arguments.length) {
      case "fresh/1", "selectors/1" -> race(work, new int[0][]);
      case "backbone/2", "assumptions/2", "cores/2" ->
          race(work, Scenario.clauses(Ccc.create().read(Path.of(arguments[1]))));
      case "alloy/1" -> raceInAlloy("");
      case "alloy/2" -> raceInAlloy(arguments[1]);
      default -> {
        System.err.println(USAGE);
        System.exit(1);
      }
    }
  }

  private static void race(String name, int[][] model) throws Exception {
    Scenario work = Scenario.valueOf(name.toUpperCase(Locale.ROOT));
    int[][] questions = work.questions(model, new Random(1));
    Timing sat4j = Fork.run(() -> new Timing(work, "sat4j", model, questions), Timing.class);
    for (String way : List.of("ccc", "adapter")) {
      Timing ccc = Fork.run(() -> new Timing(work, way, model, questions), Timing.class);
      requireAgreement(work.agree(model, ccc.answers, sat4j.answers), name + " by " + way);
      String title = name + (way.equals("ccc") ? "" : " through the adapter");
      print(
          title + ", " + ccc.answers.length + " answers",
          ccc.cold,
          sat4j.cold,
          ccc.warm,
          sat4j.warm);
      if (work == Scenario.SELECTORS) {
        System.out.printf(
            Locale.ROOT,
            "late over early calls: CCC %.2f, Sat4j %.2f%n",
            ccc.slowdown,
            sat4j.slowdown);
      }
    }
  }

  /** Warm is one JVM for all commands, as in a session of Alloy. Cold is a JVM for each. */
  private static void raceInAlloy(String pattern) throws Exception {
    List<Run> ccc = Fork.run(() -> AlloyCommands.run("ccc", pattern), AlloyCommands.class).runs();
    List<Run> sat4j =
        Fork.run(() -> AlloyCommands.run("sat4j", pattern), AlloyCommands.class).runs();
    double[] sums = new double[4];
    for (int i = 0; i < ccc.size(); i++) {
      Run own = ccc.get(i);
      Run peer = sat4j.get(i);
      requireAgreement(own.verdict().equals(peer.verdict()), own + " and " + peer);
      if (peer.seconds() > SLOW) {
        double peerCold = peer.seconds() > LONG ? peer.seconds() : cold("sat4j", peer);
        double[] row = {cold("ccc", own), peerCold, own.seconds(), peer.seconds()};
        print(own.name(), row);
        for (int column = 0; column < row.length; column++) {
          sums[column] += row[column];
        }
      }
    }
    print("sum; all " + ccc.size() + " verdicts agree", sums);
  }

  private static double cold(String solver, Run warm) throws Exception {
    Run cold = Fork.run(() -> AlloyCommands.repeat(solver, warm), Run.class);
    requireAgreement(cold.verdict().equals(warm.verdict()), cold + " and " + warm);
    return cold.seconds();
  }

  private static void requireAgreement(boolean agree, String subject) {
    if (!agree) {
      throw new IllegalStateException("the answers disagree: " + subject);
    }
  }

  /** Takes the seconds of CCC and of Sat4j, first cold and then warm. */
  private static void print(String work, double... seconds) {
    System.out.printf(
        Locale.ROOT,
        "%s | cold: CCC %.2f s, Sat4j %.2f s, %.1f times | warm: CCC %.2f s, Sat4j %.2f s, %.1f times%n",
        work,
        seconds[0],
        seconds[1],
        seconds[1] / seconds[0],
        seconds[2],
        seconds[3],
        seconds[3] / seconds[2]);
  }
}
