package org.cubeandconquer.icnf;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.icnf.read.WeightedFile;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a bar ends a line. What was read is written as its variables and its parts. */
class WeightedFileTest {
  private static final String WCNF = "c one|p wcnf 3 2 9|9 1 -2 0|4 3 0|";
  private static final String OPB = "* #variable= 2 #constraint= 1|min: -2 x1 ;|+3 ~x2 >= 1 ;|";

  private final List<String> warnings = new ArrayList<>();

  private String read(String text, boolean force) throws IOException {
    return read(text.replace('|', '\n').getBytes(UTF_8), force);
  }

  private String read(byte[] bytes, boolean force) throws IOException {
    WeightedFile file = WeightedFile.read(new ByteArrayInputStream(bytes), force, warnings::add);
    StringJoiner parts = new StringJoiner(" ").add(file.hard().variables() + ":");
    for (int i = 0; i < file.hard().clauses(); i++) {
      parts.add("h" + Arrays.toString(file.hard().clause(i)));
    }
    for (int i = 0; i < file.soft().clauses(); i++) {
      parts.add(file.weight(i) + Arrays.toString(file.soft().clause(i)));
    }
    for (WeightedFile.Constraint c : file.constraints()) {
      parts.add(Arrays.toString(c.weights) + Arrays.toString(c.literals) + c.relation + c.bound);
    }
    return parts.toString().replace(", ", ",");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          h 1 -2 0|4 3 0                             @ 3: h[1,-2] 4[3]
          c{|c a = x1;|# more||  H  +1 0 c why|+2 1 0c @ 1: h[1] 2[1]
          h 0|0 1 1 0|7 0                            @ 1: h[] 0[1,1] 7[]
          9223372036854775807 1 0|h 1 0 h 2 0        @ 2: h[1] h[2] 9223372036854775807[1]
          p wcnf 5 3 9|9 1 0|10 2|3 0|8 1 0          @ 5: h[1] h[2,3] 8[1]
          p wcnf 1 1|99 1 0                          @ 1: 99[1]
          p wcnf 1 1 18446744073709551615|18446744073709551615 1 0 @ 1: h[1]
          p wcnf 0 0                                 @ 0:
          min: +2 x1 -3 ~x2 ;                        @ 2: 2[-1] -3[2]
          min:;|* none|>=-1;                         @ 0: [][]AT_LEAST-1
          +1*x1 + -2 * X3|-x1=+0;x2 + ~x1<=1;        @ 3: [1,-2,-1][1,3,1]EQUAL0 [1,1][2,-1]AT_MOST1
          * #variable= 4 #constraint= 1|1 x1 >= 1 ;  @ 4: [1][1]AT_LEAST1
          """)
  void isRead(String text, String content) throws IOException {
    assertEquals(content, read(text, false));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          p cnf 2 1|-1 2 0            @ 2: 1[-1,2]       @ every clause is soft
          p wcnf 1 1|3 2 0            @ 2: 3[2]          @ variable 2 is above
          p wcnf 1 1|3 1 0|4 1 0      @ 1: 3[1] 4[1]     @ all of them count
          p wcnf 1 1|3 1              @ 1: 3[1]          @ no final 0
          3 1|2 -1 0                  @ 2: 3[1,2,-1]     @ line 1 has no final 0
          """)
  void isReadWithAWarning(String text, String content, String warning) throws IOException {
    assertEquals(content, read(text, false));
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(warning), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          c nothing                                  @ 0:
          h 1 0|3 -1                                 @ 1: h[1] 3[-1]
          p wcnf 1 2|3 1 0                           @ 1: 3[1]
          1 x1 >= 1                                  @ 1: [1][1]AT_LEAST1
          * #variable= 1 #constraint= 2|1 x1 >= 1 ;  @ 1: [1][1]AT_LEAST1
          """)
  void isReadOnlyUnderForce(String text, String content) throws IOException {
    assertRefused(text, false, "--force");
    assertEquals(content, read(text, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          h 1 0|9223372036854775808 1 0         @ line 2, column 1: '9223372036854775808' is too large
          -3 1 0                                @ '-3' is no weight
          1.5 1 0                               @ '1.5' is no weight
          h1 2 0                                @ 'h1' is no weight
          h 1|h 2 0                             @ the clause before it lacks its 0
          h 1 c 0|h 2 0                         @ 'c' is no literal
          h -0                                  @ count from 1
          h 0-1 0                               @ '0-1' is no
          h 268435456 0                         @ the largest variable
          h 1 0|p wcnf 1 1                      @ two files were joined
          p wcnf 1                              @ write the header
          s OPTIMUM FOUND                       @ a solver's output
          <html lang="en">                      @ HTML
          +1 x1 x2 >= 1 ;                       @ product of variables
          min: 2 x1*x2 ;                        @ product of variables
          soft: 6 ;|[2] +1 x1 >= 1 ;            @ WBO
          max: 1 x1 ;                           @ OPB minimises
          min: 1 x1 ;|min: 1 x2 ;               @ second objective
          min: 1 x1|1 x2 >= 1 ;                 @ '>=' stands where ';'
          1 x1 >= 1|1 x2 >= 1 ;                 @ line 2, column 1: '1' stands where ';'
          1 x1 > 1 ;                            @ stands where >=, = or <=
          1 x0 >= 1 ;                           @ count from 1
          1 y1 >= 1 ;                           @ a variable such as x1
          0.5 x1 >= 1 ;                         @ no whole number
          1 x1 >= 99999999999999999999 ;        @ too large
          9223372036854775807 x1 -1 x2 >= 1 ;   @ add up to more than 2^63 - 1
          1 x1 >=                               @ cut short
          """)
  void isRefused(String text, String cause) {
    assertRefused(text, true, cause);
  }

  private void assertRefused(String text, boolean force, String cause) {
    String message = assertThrows(InputException.class, () -> read(text, force)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void theWayInWhichAFileWasSavedDoesNotMatter() throws IOException {
    for (String text : List.of(WCNF, OPB)) {
      String content = read(text, false);
      assertEquals(content, read("\ufeff" + text.replace("|", "\r\n") + "\u001a", false));
      assertEquals(content, read(text.replace("|", "\r").replace(" ", "\t\u00a0"), false));
      assertEquals(content, read(text.replace('|', '\n').getBytes(UTF_16), false));
    }
  }

  @Test
  void aDamagedFileIsReadOrRefusedInOneLine() {
    Trials.run(
        1000,
        random -> {
          StringBuilder text = new StringBuilder(random.nextBoolean() ? WCNF : OPB);
          for (int change = 0; change < 3; change++) {
            int at = random.nextInt(text.length());
            text.replace(
                at, at + random.nextInt(2), "" + "0-+ |hpcx~*;=9\u0130".charAt(random.nextInt(15)));
          }
          try {
            read(text.toString(), random.nextBoolean());
          } catch (InputException e) {
            assertEquals(1, e.getMessage().lines().count());
          }
        });
  }
}
