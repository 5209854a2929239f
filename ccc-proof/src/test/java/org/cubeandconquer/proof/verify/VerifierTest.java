package org.cubeandconquer.proof.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.proof.check.DratChecker;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** Random steps, good and bad, judged by trying every assignment. */
class VerifierTest {
  private static final int VARIABLES = 7;

  private static Verification verify(Formula formula) {
    return new DratChecker().verify(formula, List.of(), Limits.NONE, Context.DEFAULT);
  }

  private static boolean satisfies(int bits, int[] clause) {
    return Arrays.stream(clause).anyMatch(l -> (bits >> (Math.abs(l) - 1) & 1) == (l > 0 ? 1 : 0));
  }

  private static int[] models(List<int[]> clauses) {
    return IntStream.range(0, 1 << VARIABLES)
        .filter(bits -> clauses.stream().allMatch(clause -> satisfies(bits, clause)))
        .toArray();
  }

  private static List<int[]> clausesOf(Formula formula) {
    return new ArrayList<>(
        IntStream.range(0, formula.clauses()).mapToObj(formula::clause).toList());
  }

  /** Returns whether a step is taken, and removes the evidence if not. */
  private static boolean takes(Runnable step) throws IOException {
    try {
      step.run();
      return true;
    } catch (SolverException refusal) {
      String message = String.valueOf(refusal.getMessage());
      Path kept = Path.of(message.substring(message.indexOf("kept in ") + "kept in ".length()));
      for (Path path : List.of(kept.resolve("piece.cnf"), kept.resolve("piece.drat"), kept)) {
        Files.delete(path);
      }
      return false;
    }
  }

  @Test
  void aSolversLemmasAreImpliedWhateverItHintsAndDeletes() {
    int[] verdicts = new int[2];
    Trials.run(
        100,
        random -> {
          Formula formula = Formulas.uniform(3, VARIABLES, 15 + random.nextInt(15), random);
          List<int[]> clauses = clausesOf(formula);
          int[] models = models(clauses);
          Verification.Log log = verify(formula).newLog();
          int hints = random.nextInt(2) * 5;
          int[] path = Formulas.cube(4, VARIABLES, random).toArray();
          for (int step = 0; step < 30; step++) {
            path[1 + random.nextInt(3)] *= -1;
            int[] lemma = Arrays.copyOf(path, 1 + random.nextInt(4));
            for (int i = 0; i < hints; i++) {
              log.hint(Arrays.stream(any(clauses, random)).mapToLong(ProofLog::fingerprint).sum());
            }
            boolean taken = takes(() -> log.add(lemma, lemma.length));
            verdicts[taken ? 1 : 0]++;
            if (taken) {
              assertTrue(Arrays.stream(models).allMatch(bits -> satisfies(bits, lemma)));
              clauses.add(lemma);
            }
            if (random.nextInt(4) == 0) {
              int[] old = any(clauses, random);
              log.delete(old, old.length);
            }
          }
        });
    assertTrue(verdicts[0] > 0 && verdicts[1] > 0);
  }

  @Test
  void aSimplifiersLemmasKeepAModel() {
    Trials.run(
        100,
        random -> {
          Formula formula = Formulas.uniform(3, VARIABLES, 4 + random.nextInt(15), random);
          List<int[]> clauses = clausesOf(formula);
          boolean satisfiable = models(clauses).length > 0;
          Verification.Log log = verify(formula).beginSimplifying(new BitSet());
          for (int step = 0; step < 30; step++) {
            int[] some = Formulas.cube(3, VARIABLES, random).toArray();
            int[] lemma = Arrays.copyOf(some, 1 + random.nextInt(2));
            int[] swap =
                Arrays.copyOf(new int[] {some[1], some[2], some[2], some[1]}, step % 3 * 2);
            if (takes(() -> log.addSubstituted(lemma, lemma.length, swap))) {
              clauses.add(lemma);
            }
          }
          assertEquals(satisfiable, models(clauses).length > 0);
        });
  }

  @Test
  void aLongClauseIsFalseOnlyOnceAllItsLiteralsAre() {
    Trials.run(
        10,
        random -> {
          int size = 300 + random.nextInt(100);
          Verification.Log log =
              verify(Formula.of(IntStream.rangeClosed(1, size).toArray())).newLog();
          List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
          for (int round = 0; round < 3; round++) {
            Collections.shuffle(order, random);
            int[] lemma = order.stream().mapToInt(literal -> literal).toArray();
            assertFalse(takes(() -> log.prove(lemma, size - 1)));
            int[] weaker = Arrays.copyOf(lemma, size + 1);
            weaker[size] = size + 1;
            assertTrue(takes(() -> log.prove(weaker, size + 1)));
          }
        });
  }

  @Test
  void halvesMustCoverTheirCube() {
    Verification verification = verify(Formula.of(new int[] {-1}, new int[] {-2}));
    Verification.Log log = verification.newLog();
    Verification.Lemma first = log.prove(new int[] {-1}, 1);
    Verification.Lemma second = log.prove(new int[] {-2}, 1);
    verification.requireRefuted(Cube.of(1, 3), first);
    assertThrows(SolverException.class, () -> verification.join(Cube.EMPTY, first, second));
    assertThrows(SolverException.class, () -> verification.requireRefuted(Cube.of(2), first));
    assertThrows(SolverException.class, () -> log.use(new Verification.Lemma() {}));
  }

  @Test
  void aSolverDefinesOnlyItsOwnVariablesAndKeepsThem() throws IOException {
    Verification verification = verify(Formula.of(new int[] {1, 2}));
    Verification.Log log = verification.newLog();
    int[] own = {log.newVariable()};
    assertTrue(takes(() -> log.add(own, 1)));
    assertFalse(takes(() -> log.add(new int[] {1}, 1)));
    assertFalse(takes(() -> verification.newLog().add(own, 1)));
    assertThrows(SolverException.class, () -> log.prove(own, 1));
  }

  private static int[] any(List<int[]> clauses, Random random) {
    return clauses.get(random.nextInt(clauses.size()));
  }
}
