package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.internal.CertifyingChecker;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.Kind;

/**
 * Programs called dsr-trim and cake_lpr, which no package holds. They pass their arguments through
 * a pipe to our own checker in this JVM, and say what the real ones would. The real ones are used
 * instead if {@code -Dccc.checkers} names their folder.
 */
final class StandIns implements AutoCloseable {
  private static final String REAL = System.getProperty("ccc.checkers");
  private static final Ccc CCC = Ccc.builder().threads(1).build();

  private final Path folder;
  private final Thread server = new Thread(this::serve);

  StandIns(Path folder) throws IOException, InterruptedException {
    this.folder = Files.createDirectories(folder);
    for (String name : List.of("dsr-trim", "cake_lpr")) {
      String script =
          "#!/bin/sh\ncd '%s' && printf '%%s\\n' %s \"$@\" >ask && cat answer\n"
              .formatted(folder, name);
      assertTrue(Files.writeString(folder.resolve(name), script).toFile().setExecutable(true));
    }
    assertEquals(
        0,
        new ProcessBuilder("mkfifo", "ask", "answer").directory(folder.toFile()).start().waitFor());
    server.start();
  }

  /** Returns the folder of the programs. */
  String path() {
    return REAL == null ? folder.toString() : REAL;
  }

  private void serve() {
    try {
      for (List<String> words = Files.readAllLines(folder.resolve("ask"));
          !words.isEmpty();
          words = Files.readAllLines(folder.resolve("ask"))) {
        Files.writeString(folder.resolve("answer"), answer(words) + "\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String answer(List<String> words) {
    try {
      if (words.get(1).equals("-f")) {
        return derive(read(words.get(4)), Path.of(words.get(5)), Path.of(words.get(3)));
      } else if (words.size() == 4) {
        boolean has = clauses(read(words.get(1))).containsAll(clauses(read(words.get(3))));
        return has ? "s VERIFIED TRANSFORMATION" : "c not derived at end of proof";
      }
      ProofChecker checker = CCC.provider(Kind.CHECKER);
      try (InputStream proof = new FileInputStream(words.get(2))) {
        return checker.check(read(words.get(1)), proof, null, Limits.NONE, Context.DEFAULT)
                instanceof ProofChecker.Verified
            ? "s VERIFIED UNSAT"
            : "c Checking failed";
      }
    } catch (IOException | RuntimeException e) {
      return "c " + e;
    }
  }

  /** Writes what some textual steps leave of a formula, if they hold. */
  private static String derive(Formula from, Path steps, Path result) throws IOException {
    Multiset<Set<Integer>> live = clauses(from);
    for (String line : Files.readAllLines(steps)) {
      List<String> words = Splitter.on(' ').splitToList(line.replaceFirst("^d ", ""));
      int witness = words.subList(1, words.size()).indexOf(words.get(0)) + 1;
      Set<Integer> clause = new HashSet<>();
      words
          .subList(0, witness > 0 ? witness : words.size() - 1)
          .forEach(word -> clause.add(Integer.valueOf(word)));
      live.setCount(clause, Math.max(0, live.count(clause) + (line.startsWith("d") ? -1 : 1)));
    }
    Formula.Builder to = Formula.builder();
    live.forEach(clause -> to.add(Ints.toArray(clause)));
    try (InputStream in = Files.newInputStream(steps)) {
      if (CertifyingChecker.of(CCC.provider(Kind.CHECKER))
              .checkSteps(from, in, to.build(), Limits.NONE, Context.DEFAULT)
          instanceof ProofChecker.NotVerified) {
        return "Error: a step is wrong";
      }
    }
    Files.writeString(result, InFolder.dimacs(to.build()));
    return live.contains(Set.of()) ? "" : "s VALID";
  }

  private static Formula read(String file) throws IOException {
    return CCC.read(Path.of(file));
  }

  private static Multiset<Set<Integer>> clauses(Formula formula) {
    Multiset<Set<Integer>> clauses = HashMultiset.create();
    for (int i = 0; i < formula.clauses(); i++) {
      clauses.add(Set.copyOf(Ints.asList(formula.clause(i))));
    }
    return clauses;
  }

  @Override
  public void close() throws IOException {
    Files.writeString(folder.resolve("ask"), "");
    Uninterruptibles.joinUninterruptibly(server);
  }
}
