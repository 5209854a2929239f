package org.cubeandconquer.icnf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingLinesTest {
  /** Returns what a file says about counting. Its clause must come through whatever that is. */
  private static String said(String file) throws IOException {
    Content content = Content.read(new DimacsFormat(), Content.trickle(Content.bytes(file)), false);
    assertEquals("[1, -2]", content.toString());
    assertEquals(List.of(), content.warnings);
    return String.join(" ", content.counting);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          p cnf 4 1|1 -2 0|                                 @ ''
          c|c p|c t|c ind|p cnf 4 1|c|1 -2 0|c              @ ''
          c ind is short for index|p cnf 4 1|1 -2 0|        @ ''
          c t is time|c p shows 1 0|p cnf 4 1|1 -2 0|       @ ''
          c t mc|p cnf 4 1|1 -2 0|                          @ competition
          c t pmc|p cnf 4 1|c p show 1 3 0|1 -2 0|          @ competition {1, 3}
          p cnf 4 1|c p show 4 0|1 -2 0|C  P\tSHOW 1 4 0    @ competition {1, 4}
          p cnf 4 1|c p show 0|1 -2 0|                      @ competition {}
          c ind 1 0|c ind 2 0 the inputs|p cnf 4 1|1 -2 0|  @ {1, 2}
          p cnf 4 1|1|c ind 3 0|-2 0|                       @ {3}
          c ind 2 0|c p show 2 0|p cnf 4 1|1 -2 0|          @ competition {2}
          p cnf 4 1 2|c p show 1 3 0|1 -2 0|                @ competition {1, 3}
          c ind 1 3 0|p cnf 4 1 2|1 -2 0|                   @ {1, 3}
          """)
  void areRead(String file, String expected) throws IOException {
    assertEquals(expected, said(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          p cnf 4 1|c p weight 1 0.4 0|1 -2 0|      @ line 2: 'c p weight' lines ask for a weighted
          c t wmc|p cnf 4 1|1 -2 0|                 @ line 1: 'c t wmc' and its 'c p weight' lines
          p cnf 4 1|c p show 1 2|1 -2 0|            @ line 2: this 'c p show' line has no final 0
          p cnf 4 1|c p show|1 -2 0|                @ no final 0
          p cnf 4 1|c ind 1 0 2|1 -2 0|             @ this 'c ind' line has no final 0
          p cnf 4 1|c ind 1 -2 0|1 -2 0|            @ '-2' is no variable
          p cnf 4 1|c p show 1,2 0|1 -2 0|          @ '1,2' is no variable
          p cnf 4 1|c p show 4294967297 0|1 -2 0|   @ '4294967297' is no variable
          c ind 1 0|c p show 2 0|p cnf 4 1|1 -2 0|  @ name different variables
          p cnf 4 1 3|c p show 1 3 0|1 -2 0|        @ declares 3 shown variables but the file names 2
          c t pmc|p cnf 4 1 3|1 -2 0|               @ declares 3 shown variables but the file names 0
          """)
  void spoilOnlyACountIfTheyAreFaulty(String file, String expected) throws IOException {
    String said = said(file);
    assertTrue(said.contains(expected) && !said.contains("{"), said);
  }

  @Test
  void mayBeOfAnyLength() throws IOException {
    List<String> all = IntStream.rangeClosed(1, 30_000).mapToObj(Integer::toString).toList();
    assertEquals(
        all.stream().collect(Collectors.joining(", ", "{", "}")),
        said("p cnf 30000 1\r\nc ind " + String.join(" ", all) + " 0\r\n1 -2 0\r\n"));
  }
}
