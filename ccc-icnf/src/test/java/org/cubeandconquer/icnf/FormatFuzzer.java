package org.cubeandconquer.icnf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;

/** What must hold of a reader on any bytes. The nested classes are targets for Jazzer. */
public final class FormatFuzzer {
  private FormatFuzzer() {}

  /** The DIMACS reader. */
  public static final class Dimacs {
    private Dimacs() {}

    public static void fuzzerTestOneInput(byte[] file) throws IOException {
      examine(new DimacsFormat(), file);
    }
  }

  /** The readers of iCNF and of cube files. */
  public static final class Icnf {
    private Icnf() {}

    public static void fuzzerTestOneInput(byte[] file) throws IOException {
      examine(new IcnfFormat(), file);
      examine(new CubesFormat(), file);
    }
  }

  /** Returns whether the file was accepted without force. */
  static boolean examine(FormulaFormat format, byte[] file) throws IOException {
    Content plain = read(format, new ByteArrayInputStream(file), false);
    Content slow = read(format, Content.trickle(file), false);
    Content forced = read(format, new ByteArrayInputStream(file), true);
    assertEquals(plain == null, slow == null, "a pipe changes the verdict");
    if (plain != null) {
      assertEquals(plain.lines, slow.lines);
      assertEquals(plain.warnings, slow.warnings);
      assertEquals(plain.lines, forced.lines);
      assertEquals(plain.warnings, forced.warnings);
    }
    if (forced != null && !forced.lines.isEmpty()) {
      assertEquals(forced.lines, Content.read(format, rewrite(format, forced)).lines);
    }
    return plain != null;
  }

  /** Returns null for a file that is refused. */
  private static Content read(FormulaFormat format, InputStream in, boolean force)
      throws IOException {
    try {
      Content content = Content.read(format, in, force);
      content.warnings.forEach(FormatFuzzer::assertPrintable);
      return content;
    } catch (InputException refusal) {
      assertPrintable(refusal.getMessage());
      return null;
    }
  }

  private static void assertPrintable(String message) {
    assertTrue(message.length() < 400, message);
    assertTrue(message.chars().noneMatch(Character::isISOControl), message);
  }

  private static byte[] rewrite(FormulaFormat format, Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FormulaFormat.Writer writer =
        format.write(out, content.variables, content.lines.size(), Context.DEFAULT);
    for (String line : content.lines) {
      int[] literals =
          Arrays.stream(line.split("[^-0-9]+"))
              .filter(word -> !word.isEmpty())
              .mapToInt(Integer::parseInt)
              .toArray();
      if (line.startsWith("a")) {
        writer.cube(Cube.of(literals));
      } else {
        writer.clause(literals, literals.length);
      }
    }
    writer.finish();
    return out.toByteArray();
  }
}
