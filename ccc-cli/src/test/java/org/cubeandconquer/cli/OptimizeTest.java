package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cubeandconquer.cli.command.Environment;
import org.cubeandconquer.cli.command.StopRequest;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class OptimizeTest extends InFolder {
  private static final String WCNF = "h 1 2 0\nh 1 3 0\n5 -1 0\n3 -2 0\n3 -3 0\n";

  /** A clause of WCNF, which is hard if its weight is negative. */
  private record Clause(long weight, List<Integer> literals) {
    static Clause of(long weight, int size, int variables, Random random) {
      return new Clause(
          weight,
          random
              .ints(size, 1, variables + 1)
              .mapToObj(v -> random.nextBoolean() ? v : -v)
              .toList());
    }

    boolean holdsIn(String bits) {
      return literals.stream().anyMatch(l -> (bits.charAt(Math.abs(l) - 1) == '1') == (l > 0));
    }

    @Override
    public String toString() {
      String text = literals.stream().map(literal -> literal + " ").collect(Collectors.joining());
      return (weight < 0 ? "h" : weight) + " " + text + "0\n";
    }
  }

  private static String text(List<Clause> clauses) {
    return clauses.stream().map(Clause::toString).collect(Collectors.joining());
  }

  private static Optional<BigInteger> costOf(String bits, List<Clause> clauses) {
    List<Clause> broken = clauses.stream().filter(clause -> !clause.holdsIn(bits)).toList();
    return broken.stream().anyMatch(clause -> clause.weight < 0)
        ? Optional.empty()
        : Optional.of(
            broken.stream()
                .map(c -> BigInteger.valueOf(c.weight))
                .reduce(BigInteger.ZERO, BigInteger::add));
  }

  private static Run optimize(String text, Object... flags) {
    List<Object> words = new ArrayList<>(List.of("optimize"));
    words.addAll(Arrays.asList(flags));
    return Run.reading(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), words.toArray());
  }

  /** Asserts that the costs fall, and end at that of the model, which it returns. */
  private static BigInteger assertModel(Run run, List<Clause> clauses) {
    List<BigInteger> costs =
        run.lines("o ").stream().map(o -> new BigInteger(o.substring(2))).toList();
    assertEquals(costs.stream().distinct().sorted(Comparator.reverseOrder()).toList(), costs);
    BigInteger cost = costs.get(costs.size() - 1);
    assertEquals(Optional.of(cost), costOf(run.lines("v ").get(0).substring(2), clauses));
    return cost;
  }

  @Test
  void eachFormatHasItsCompetitionsOutput() {
    assertEquals(new Run(30, "o 5\ns OPTIMUM FOUND\nv 100\n", ""), optimize(WCNF, "-q"));
    assertEquals(new Run(20, "s UNSATISFIABLE\n", ""), optimize("h 1 0\nh -1 0\n2 1 0\n", "-q"));
    assertEquals(new Run(30, "o 0\ns OPTIMUM FOUND\nv 1\n", ""), optimize("h 1 0\n", "-q"));
    assertEquals(
        new Run(30, "o -4\ns OPTIMUM FOUND\nv x1 -x2\n", ""),
        optimize("min: -3 x1 -1 ~x2 -2 x2;\n1 x1 1 x2 <= 1;\n", "-q"));
    assertEquals(new Run(10, "s SATISFIABLE\nv -x1 x2\n", ""), optimize("2 x1 3 x2 = 3;\n", "-q"));
  }

  @Test
  void theOptimumIsThatOfBruteForceWhateverTheWeightsAddUpTo() {
    Trials.run(
        30,
        random -> {
          long heaviest = random.nextBoolean() ? 9 : Long.MAX_VALUE;
          List<Clause> clauses = new ArrayList<>(List.of(new Clause(-1, List.of(5, -5))));
          for (int i = 0; i < 14; i++) {
            long weight =
                i < 3 ? -1 : heaviest - random.nextLong(random.nextBoolean() ? 9 : heaviest);
            clauses.add(Clause.of(weight, random.nextInt(i < 3 ? 2 : 0, 3), 5, random));
          }
          Optional<BigInteger> optimum =
              IntStream.range(32, 64)
                  .mapToObj(row -> costOf(Integer.toBinaryString(row).substring(1), clauses))
                  .flatMap(Optional::stream)
                  .min(Comparator.naturalOrder());
          Run run = optimize(text(clauses), random.nextBoolean() ? "--verify" : "--seed=1");
          assertEquals(optimum.isPresent() ? 30 : 20, run.status(), run.toString());
          optimum.ifPresent(cost -> assertEquals(cost, assertModel(run, clauses)));
        });
  }

  @Test
  void aSignalPrintsTheBestModelWithItsStatisticsAndReport() throws IOException {
    Random random = new Random(1);
    List<Clause> clauses =
        IntStream.range(0, 3000).mapToObj(i -> Clause.of(1, 3, 200, random)).toList();
    StopRequest stop = new StopRequest();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(StandardCharsets.UTF_8).contains("\no ")) {
              stop.signal(15);
            }
          }
        };
    int status =
        Cli.run(
            Run.texts(
                "optimise",
                write("hard.wcnf", text(clauses)),
                "--stats",
                file("stats"),
                "--report",
                file("r.html")),
            new Environment(
                InputStream.nullInputStream(),
                () -> false,
                new Console(out, out),
                stop,
                () -> Duration.ZERO,
                () -> 0));
    Run run = new Run(status, out.toString(StandardCharsets.UTF_8), "");
    assertEquals(10, status);
    assertEquals(List.of("s SATISFIABLE"), run.lines("s "));
    Map<String, String> stats = json(file("stats"));
    assertEquals(assertModel(run, clauses).toString(), stats.get("/cost"));
    assertEquals("cancelled", stats.get("/reason"));
    assertTrue(Long.parseLong(stats.get("/lower-bound")) < Long.parseLong(stats.get("/cost")));
    String page = Files.readString(file("r.html"));
    assertTrue(page.contains("The best cost and the lower bound over time"));
    assertFalse(page.contains("NaN") || page.contains("Infinity"), page);
  }

  @Test
  void aSignalBeforeAnyModelGivesNoAnswer() throws IOException {
    StopRequest stop = new StopRequest();
    stop.signal(2);
    Run.with(null, stop, "optimize", write("small.wcnf", WCNF), "--report", file("r.html"))
        .unknown();
  }

  @Test
  void verifyingChecksARefutation() throws IOException {
    StringBuilder text = new StringBuilder();
    Random random = new Random(1);
    IntStream.range(0, 200).forEach(i -> text.append(Clause.of(1 + i % 3, 3, 30, random)));
    Run run = optimize(text.toString(), "--verify", "--stats", file("stats"));
    assertEquals(List.of("c verified: that no model is cheaper"), run.lines("c verified"));
    assertTrue(Long.parseLong(json(file("stats")).get("/counts/verify.lemmas")) > 0);
  }

  @Test
  void theEngineSeesThatThirteenShiftsDoNotFitIntoTwelveSlots() {
    StringBuilder text = new StringBuilder();
    for (int shift = 0; shift < 13; shift++) {
      for (int slot = 1; slot <= 12; slot++) {
        text.append("+1 x").append(12 * shift + slot).append(slot < 12 ? " " : " >= 1 ;\n");
      }
    }
    for (int slot = 1; slot <= 12; slot++) {
      for (int shift = 0; shift < 13; shift++) {
        text.append("+1 x").append(12 * shift + slot).append(shift < 12 ? " " : " <= 1 ;\n");
      }
    }
    Run run = optimize(text.toString(), "--verify", "--threads=1").unsatisfiable();
    assertEquals(List.of("c verified: that there is no model"), run.lines("c verified"));
  }

  @Test
  void whatCannotBeDoneIsRefusedAndSolvePointsHere() throws IOException {
    optimize("1 x1 x2 >= 1 ;").fails("standard input: line 1", "product");
    Run.of(write("small.wcnf", WCNF)).fails("'ccc optimize'");
    Run.of(write("small.opb", "min: 1 x1 ;")).fails("'ccc optimize'");
  }
}
