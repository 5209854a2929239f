package org.cubeandconquer.engine.job.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class FoldTest {
  private static Entry closed(long models, int... literals) {
    Entry.Closed closed = new Entry.Closed(BigInteger.valueOf(models), null, null, null);
    return new Entry(Cube.of(literals), Math.scalb(1.0, -literals.length), 0, closed);
  }

  private static Standing fold(List<Entry> entries) {
    return Fold.of(Cube.EMPTY, entries.iterator(), node -> false);
  }

  @Test
  void halvesOfDifferentVariablesCloseNothing() {
    assertFalse(fold(List.of(closed(0, 1), closed(0, -2))).isClosed());
    assertFalse(fold(List.of(closed(0, 1, 3), closed(0, -1, -3))).isClosed());
    assertFalse(fold(List.of(closed(0, 1), closed(0, 1))).isClosed());
    assertFalse(fold(List.of()).isClosed());
  }

  @Test
  void aCountComesFromOneTree() {
    Standing all =
        fold(List.of(closed(5, 1), closed(2, -1, 2), closed(1, -1, -2), closed(3, -1, 3)));
    assertTrue(all.isClosed());
    assertEquals(BigInteger.valueOf(8), all.models());
    assertThrows(
        SolverException.class, () -> fold(List.of(closed(7), closed(5, 1), closed(3, -1))));
  }

  /** Each assignment of four variables is a model, so a true entry's count is its cube's size. */
  @Test
  void closesJustWhatSomeTreeCloses() {
    Trials.run(
        2000,
        random -> {
          Set<Cube> cubes = new HashSet<>();
          for (int trees = 1 + random.nextInt(3); trees > 0; trees--) {
            addLeaves(new int[0], cubes, random);
          }
          List<Entry> entries = new ArrayList<>();
          cubes.forEach(cube -> entries.add(closed(16 >> cube.size(), cube.toArray())));
          entries.sort(Entry.IN_TREE_ORDER);
          Standing sorted = fold(entries);
          assertEquals(isClosed(new int[0], cubes), sorted.isClosed());
          assertEquals(sorted.isClosed(), sorted.models().intValue() >= 16);
          assertEquals(
              16 * (sorted.share() - sorted.openShare()), sorted.models().intValue(), 1e-9);
          Collections.shuffle(entries, random);
          assertTrue(sorted.isClosed() || !fold(entries).isClosed());
        });
  }

  private static void addLeaves(int[] cube, Set<Cube> leaves, Random random) {
    int variable = 1 + random.nextInt(4);
    if (Arrays.stream(cube).noneMatch(literal -> Math.abs(literal) == variable)) {
      addLeaves(Ints.concat(cube, new int[] {variable}), leaves, random);
      addLeaves(Ints.concat(cube, new int[] {-variable}), leaves, random);
    } else if (random.nextInt(6) > 0) {
      leaves.add(Cube.of(cube));
    }
  }

  private static boolean isClosed(int[] cube, Set<Cube> closed) {
    return closed.contains(Cube.of(cube))
        || IntStream.rangeClosed(1, cube.length < 4 ? 4 : 0)
            .anyMatch(
                variable ->
                    isClosed(Ints.concat(cube, new int[] {variable}), closed)
                        && isClosed(Ints.concat(cube, new int[] {-variable}), closed));
  }
}
