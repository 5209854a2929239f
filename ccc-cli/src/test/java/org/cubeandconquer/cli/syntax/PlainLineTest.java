package org.cubeandconquer.cli.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class PlainLineTest {
  private static final List<String> VALUES =
      List.of("x.cnf", "7", "-", "-3", "a=b", "", "cube", "@x", "--");

  @Test
  void whateverItReadsPicocliReadsAlike() {
    AtomicInteger plain = new AtomicInteger();
    Console silent = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    Grammar grammar = new Grammar("test", List.of());
    Trials.run(
        2000,
        random -> {
          List<String> words = line(random);
          Arguments quick;
          try {
            quick = PlainLine.parse(words);
          } catch (UsageException refusal) {
            assertThrows(UsageException.class, () -> grammar.parse(words, silent), "" + words);
            return;
          }
          if (quick != null) {
            assertEquals(grammar.parse(words, silent), quick, "" + words);
            plain.incrementAndGet();
          }
        });
    assertTrue(plain.get() > 200, plain + " lines were plain");
  }

  @Test
  void theCommandMayFollowFlags() {
    assertEquals(List.of("cube", "-q", "f"), PlainLine.withVerbFirst(List.of("-q", "cube", "f")));
    assertEquals(
        List.of("solve", "--stats", "cube", "f"),
        PlainLine.withVerbFirst(List.of("--stats", "cube", "f")));
    assertEquals(List.of("solve", "--", "cube"), PlainLine.withVerbFirst(List.of("--", "cube")));
  }

  private static List<String> line(Random random) {
    Verb verb = any(List.of(Verb.values()), random);
    List<List<String>> parts = new ArrayList<>();
    verb.operands().forEach(operand -> parts.add(List.of(any(VALUES, random))));
    for (int flags = random.nextInt(4); flags > 0; flags--) {
      Flag flag = any(verb.flags(), random);
      String name = any(flag.names(), random);
      String value = any(VALUES, random);
      parts.add(
          random.nextInt(4) == 0
              ? List.of(name + "=" + value)
              : flag.takesValue() ? List.of(name, value) : List.of(name));
    }
    Collections.shuffle(parts, random);
    parts.add(0, List.of(verb.toString()));
    return parts.stream().flatMap(List::stream).toList();
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
