package org.cubeandconquer.proof.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;

/**
 * Checks textual LRAT strictly: every hint must be unit or false, and the last must be false. A
 * variable whose clauses are all gone may not come back.
 */
final class LratOracle {
  private final TreeMap<Integer, List<Integer>> clauses = new TreeMap<>();
  private final Map<Integer, Integer> occurrences = new HashMap<>();
  private int lastId;

  private LratOracle(Formula formula) {
    Step.clausesOf(formula).forEach(clause -> put(++lastId, clause));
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
      for (int id : body) {
        assertNotNull(clauses.get(id), line);
        count(clauses.remove(id), -1);
      }
      return;
    }
    List<Integer> lemma = body.subList(0, body.indexOf(0));
    assertTrue(holds(lemma, new ArrayDeque<>(body.subList(lemma.size() + 1, body.size()))), line);
    assertTrue(numbers.get(0) > lastId, line);
    lastId = numbers.get(0);
    for (int literal : lemma) {
      assertTrue(occurrences.getOrDefault(Math.abs(literal), 1) > 0, line);
    }
    put(lastId, lemma);
  }

  private void put(int id, List<Integer> clause) {
    clauses.put(id, clause);
    count(clause, 1);
  }

  private void count(List<Integer> clause, int change) {
    clause.forEach(literal -> occurrences.merge(Math.abs(literal), change, Integer::sum));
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
