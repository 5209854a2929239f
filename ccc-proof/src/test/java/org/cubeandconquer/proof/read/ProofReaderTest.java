package org.cubeandconquer.proof.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.write.BinaryFormat;
import org.cubeandconquer.proof.write.TextFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofReaderTest {
  private static List<String> read(byte[] bytes) throws IOException {
    ProofReader reader =
        ProofReader.open(new ProofSource(new ByteArrayInputStream(bytes), Meter.endless()));
    List<String> steps = new ArrayList<>();
    while (reader.next()) {
      steps.add(show(reader.deletion(), Arrays.copyOf(reader.literals(), reader.size())));
    }
    return steps;
  }

  private static String show(boolean deletion, int[] literals) {
    return (deletion ? "d" : "") + Arrays.toString(literals);
  }

  /** The small variables are those whose bytes look like text. */
  @Provide
  Arbitrary<List<int[]>> clauses() {
    Arbitrary<Integer> literal =
        Arbitraries.oneOf(
            Arbitraries.integers().between(-64, 64),
            Arbitraries.integers().between(-Formula.MAX_VARIABLE, Formula.MAX_VARIABLE));
    return literal.filter(l -> l != 0).array(int[].class).ofMaxSize(80).list().ofMaxSize(8);
  }

  @Property(tries = 500, seed = "1")
  void readsWhatWasWritten(
      @ForAll("clauses") List<int[]> clauses, @ForAll boolean binary, @ForAll boolean deletion)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProofFormat format = binary ? new BinaryFormat() : new TextFormat();
    ProofFormat.Writer writer = format.write(out, Context.DEFAULT);
    ProofLog log = writer.newLog();
    List<String> expected = new ArrayList<>();
    for (int[] clause : clauses) {
      if (deletion) {
        log.delete(clause, clause.length);
      } else {
        log.add(clause, clause.length);
      }
      expected.add(show(deletion, clause));
      deletion = !deletion;
    }
    writer.finish();
    assertEquals(expected, read(out.toByteArray()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d 1 -2 0\r\n3 0\r\n",
        "d 1 -2 0\r3 0",
        "o proof DRUP\nd 1 -2 0\n3 0\n",
        "\u00ef\u00bb\u00bfd 1 -2 0\n3 0\n",
        "  d\t1\n-2 0 3 0\n\n",
        "d 1 -2 0\nc caf\u00e9\n3 0\nc",
        "d 1 -2 0\n3 0\n4 -"
      })
  void readsTextInAnyLayout(String text) throws IOException {
    assertEquals(List.of("d[1, -2]", "[3]"), read(text.getBytes(ISO_8859_1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE"})
  void readsWideText(String encoding) throws IOException {
    byte[] proof = "d 1 -2 0\r\nc \u20ac\r\n3 0\r\n".getBytes(Charset.forName(encoding));
    assertEquals(List.of("d[1, -2]", "[3]"), read(proof));
  }

  @Test
  void takesNoDratForAnotherFormat() throws IOException {
    assertEquals(List.of("[]", "[]"), read("a\0a\0".getBytes(ISO_8859_1)));
    assertEquals(List.of("d[]", "[]"), read("d\0a\0".getBytes(ISO_8859_1)));
    assertEquals(List.of("[1]", "[]"), read("1 0 0\n".getBytes(ISO_8859_1)));
    assertEquals(List.of("[1]", "[2]"), read("1 0 2 0\n".getBytes(ISO_8859_1)));
  }

  static String[][] malformed() {
    return new String[][] {
      {"p cnf 1 1\n1 0\n", "line 1: expected a literal, not 'p': this looks like a formula"},
      {"1 0\r\n5 d 1 0\n", "line 2: expected a literal, not 'd': a 0 is missing, or this is LRAT"},
      {"c frat\no 1  1 2 0\na 3 1 0 l 1 2 0\n", "this is a FRAT proof"},
      {"o\2\2\4\0", "this is a binary FRAT proof"},
      {"pseudo-Boolean proof version 2.0\n", "this is a VeriPB proof"},
      {"c done\ns UNSATISFIABLE\n", "this is a solver's output"},
      {"PK\3\4\0", "this is an archive"},
      {"1 2x 0\n", "line 1: expected a literal, not 'x'"},
      {"1 \u001b 0\n", "line 1: expected a literal, not byte 0x1b"},
      {"-0\n", "the step at line 1 has a variable outside"},
      {"99999999999999999999999 0\n", "the step at line 1 has a variable outside"},
      {"a\2\0x", "byte offset 3: a binary step starts with 'a' or 'd', not 'x'"},
      {"a\1\0", "the step at byte offset 0 has a variable outside"},
      {"a\377\377\377\377\377\1\0", "the step at byte offset 0 has a variable outside"}
    };
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("malformed")
  void namesThePlaceOfDamage(String bytes, String start) {
    String message =
        assertThrows(InputException.class, () -> read(bytes.getBytes(ISO_8859_1))).getMessage();
    assertTrue(message.startsWith(start), message);
  }
}
