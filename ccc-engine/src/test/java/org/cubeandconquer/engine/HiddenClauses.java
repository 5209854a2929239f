package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Theory;
import org.cubeandconquer.api.spi.TheoryProvider;

/** A theory that is some clauses, which it gives away by every means and at random moments. */
final class HiddenClauses implements Theory {
  private final Formula hidden;
  private final Random random;
  private final int eagerness;
  private final Deque<Integer> trail = new ArrayDeque<>();
  private final Map<Integer, int[]> reasons = new HashMap<>();

  HiddenClauses(Formula hidden, long seed) {
    this.hidden = hidden;
    random = new Random(seed);
    eagerness = random.nextInt(4);
  }

  static TheoryProvider provider(String name, Formula hidden, long seed) {
    return new TheoryProvider() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Theory create(Context context) {
        return new HiddenClauses(hidden, seed + context.worker());
      }
    };
  }

  @Override
  public int[] observed() {
    return clauses().flatMapToInt(Arrays::stream).map(Math::abs).toArray();
  }

  @Override
  public void assigned(int literal) {
    assertFalse(trail.contains(literal) || trail.contains(-literal));
    trail.push(literal);
  }

  @Override
  public void unassigned(int literal) {
    assertEquals(literal, trail.pop());
  }

  @Override
  public void propagate(Solver solver) {
    for (int[] clause : clauses().toList()) {
      int[] open = Arrays.stream(clause).filter(l -> solver.value(l) >= 0).distinct().toArray();
      if (random.nextInt(200) < eagerness) {
        solver.addClause(clause);
      } else if (open.length == 1 && solver.value(open[0]) == 0 && random.nextInt(3) < eagerness) {
        reasons.put(open[0], clause);
        solver.imply(open[0]);
      } else if (open.length == 0 && clause.length > 0 && random.nextInt(3) < eagerness) {
        // A conflict: it implies the literal that became false last.
        int last =
            -trail.stream()
                .filter(Cube.of(Cube.of(clause).negation())::contains)
                .findFirst()
                .orElseThrow();
        reasons.put(last, clause);
        solver.imply(last);
      }
    }
  }

  @Override
  public int[] explain(int literal) {
    return reasons.get(literal);
  }

  @Override
  public Optional<int[]> check(Assignment assignment) {
    return clauses()
        .filter(clause -> Arrays.stream(clause).allMatch(l -> assignment.value(l) < 0))
        .findFirst();
  }

  private Stream<int[]> clauses() {
    return IntStream.range(0, hidden.clauses()).mapToObj(hidden::clause);
  }
}
