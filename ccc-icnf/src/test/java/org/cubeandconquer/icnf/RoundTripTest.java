package org.cubeandconquer.icnf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Compression;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;

class RoundTripTest {
  @Provide
  Arbitrary<List<int[]>> lists() {
    return Arbitraries.integers()
        .between(-Formula.MAX_VARIABLE, Formula.MAX_VARIABLE)
        .filter(literal -> literal != 0)
        .array(int[].class)
        .ofMaxSize(200)
        .list()
        .ofMinSize(1)
        .ofMaxSize(150);
  }

  @Provide
  Arbitrary<Compression> compressions() {
    return Arbitraries.of(CompressionTest.compressions());
  }

  @Property(tries = 100, seed = "1")
  void dimacs(@ForAll("lists") List<int[]> lists) throws IOException {
    assertRoundTrip(new DimacsFormat(), lists, 0);
  }

  @Property(tries = 100, seed = "2")
  void icnf(@ForAll("lists") List<int[]> lists, @ForAll long cubes) throws IOException {
    assertRoundTrip(new IcnfFormat(), lists, cubes);
  }

  @Property(tries = 100, seed = "3")
  void cubes(@ForAll("lists") List<int[]> lists) throws IOException {
    assertRoundTrip(new CubesFormat(), lists, -1);
  }

  @Property(tries = 60, seed = "4")
  void compression(@ForAll("compressions") Compression compression, @ForAll byte[] plain)
      throws IOException {
    byte[] packed = CompressionTest.compress(compression, plain);
    assertTrue(compression.recognises(Arrays.copyOf(packed, Compression.SIGNATURE_LENGTH)));
    assertArrayEquals(
        plain, compression.decompress(new ByteArrayInputStream(packed)).readAllBytes());
  }

  @Example
  void theTextIsWhatOtherToolsRead() throws IOException {
    List<int[]> lists = List.of(new int[] {10, -9}, new int[] {-100}, new int[0]);
    assertEquals(
        "p cnf 100 3\n10 -9 0\n-100 0\n0\n", write(new DimacsFormat(), lists, 0, new Content()));
    assertEquals(
        "p inccnf\n10 -9 0\na -100 0\na 0\n", write(new IcnfFormat(), lists, 6, new Content()));
    assertThrows(
        UnsupportedOperationException.class,
        () -> write(new DimacsFormat(), lists, 6, new Content()));
    assertThrows(
        UnsupportedOperationException.class,
        () -> write(new CubesFormat(), lists, 6, new Content()));
  }

  private static void assertRoundTrip(FormulaFormat format, List<int[]> lists, long cubes)
      throws IOException {
    Content written = new Content();
    String text = write(format, lists, cubes, written);
    assertEquals(written.lines, Content.read(format, Content.bytes(text)).lines);
  }

  /** Writes list i as a cube if bit i mod 64 of {@code cubes} is set, and else as a clause. */
  private static String write(FormulaFormat format, List<int[]> lists, long cubes, Content written)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FormulaFormat.Writer writer = format.write(out, 100, lists.size(), Context.DEFAULT);
    for (int i = 0; i < lists.size(); i++) {
      int[] literals = lists.get(i);
      if (((cubes >> i) & 1) == 1) {
        writer.cube(Cube.of(literals));
        written.cube(Cube.of(literals));
      } else {
        writer.clause(literals, literals.length);
        written.clause(literals, literals.length);
      }
    }
    writer.finish();
    return out.toString(StandardCharsets.US_ASCII);
  }
}
