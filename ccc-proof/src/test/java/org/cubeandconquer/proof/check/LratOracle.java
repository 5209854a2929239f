package org.cubeandconquer.proof.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;

/** Checks textual LRAT strictly: every hint must be unit or false, and the last must be false. */
final class LratOracle {
  private final TreeMap<Integer, List<Integer>> clauses = new TreeMap<>();
  private int lastId;

  private LratOracle(Formula formula) {
    Step.clausesOf(formula).forEach(clause -> clauses.put(++lastId, clause));
  }

  static void assertRefutes(Formula formula, String lrat) {
    LratOracle oracle = new LratOracle(formula);
    lrat.lines().forEach(oracle::step);
    assertEquals(List.of(), oracle.clauses.get(oracle.lastId), "the last lemma");
  }

  private void step(String line) {
    List<Integer> numbers =
        Stream.of(line.replace(" d ", " ").split(" ")).map(Integer::valueOf).toList();
    assertEquals(0, numbers.get(numbers.size() - 1), line);
    List<Integer> body = numbers.subList(1, numbers.size() - 1);
    if (line.contains(" d ")) {
      body.forEach(id -> assertNotNull(clauses.remove(id), line));
      return;
    }
    List<Integer> lemma = body.subList(0, body.indexOf(0));
    assertTrue(holds(lemma, new ArrayDeque<>(body.subList(lemma.size() + 1, body.size()))), line);
    assertTrue(numbers.get(0) > lastId, line);
    lastId = numbers.get(0);
    clauses.put(lastId, lemma);
  }

  private boolean holds(List<Integer> lemma, Deque<Integer> hints) {
    if (reachesConflict(new HashSet<>(lemma), hints)) {
      return hints.isEmpty();
    }
    int clash = -lemma.get(0);
    for (Map.Entry<Integer, List<Integer>> candidate : clauses.entrySet()) {
      if (candidate.getValue().contains(clash)) {
        assertEquals(-candidate.getKey(), hints.poll(), "the next candidate");
        Set<Integer> resolvent = new HashSet<>(candidate.getValue());
        resolvent.remove(clash);
        resolvent.addAll(lemma);
        boolean tautology = resolvent.stream().anyMatch(literal -> resolvent.contains(-literal));
        if (!tautology && !reachesConflict(resolvent, hints)) {
          return false;
        }
      }
    }
    return hints.isEmpty();
  }

  private boolean reachesConflict(Set<Integer> falsified, Deque<Integer> hints) {
    while (!hints.isEmpty() && hints.peek() > 0) {
      List<Integer> open = new ArrayList<>(clauses.get(hints.pop()));
      open.removeAll(falsified);
      if (open.isEmpty()) {
        return true;
      }
      assertEquals(1, open.size(), "the open literals of a hint");
      assertTrue(falsified.add(-open.get(0)), "a hint is not true already");
    }
    return false;
  }
}
