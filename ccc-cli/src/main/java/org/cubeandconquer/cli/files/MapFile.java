package org.cubeandconquer.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;

/**
 * The way back from the models of a simplified formula. On disk it is the line {@code ccc-map 1
 * VARIABLES STEPS}, then DIMACS that holds the steps and after them the original clauses.
 *
 * @param original is kept so that an extended model can be checked like any other
 * @param reconstruction extends a model
 */
public record MapFile(Formula original, Reconstruction reconstruction) {
  private static final String MAGIC = "ccc-map";
  private static final int VERSION = 1;
  private static final int LONGEST_HEADER = 80;
  private static final Pattern HEADER =
      Pattern.compile(MAGIC + " " + VERSION + " ([0-9]{1,9}) ([0-9]{1,10})\r?");

  /** Writes the map. */
  public void write(OutputStream out, FormulaFormat dimacs) throws IOException {
    Formula steps = reconstruction.steps();
    String header = MAGIC + " " + VERSION + " " + original.variables() + " " + steps.clauses();
    out.write((header + "\n").getBytes(StandardCharsets.US_ASCII));
    int variables = Math.max(original.variables(), steps.variables());
    long clauses = (long) steps.clauses() + original.clauses();
    FormulaFormat.Writer writer = dimacs.write(out, variables, clauses, Context.DEFAULT);
    FormulaFiles.writeClauses(steps, writer);
    FormulaFiles.writeClauses(original, writer);
    writer.finish();
  }

  /** Reads a map. */
  public static MapFile read(InputStream in, FormulaFormat dimacs) throws IOException {
    String line = firstLine(in);
    if (!line.startsWith(MAGIC + " ")) {
      throw new InputException("this is no map: name the file that 'ccc simplify --map' wrote");
    }
    if (!line.startsWith(MAGIC + " " + VERSION + " ")) {
      throw new InputException(
          "this release reads only maps of version " + VERSION + ": use the one that wrote it");
    }
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      throw damaged();
    }
    Body body = new Body(Long.parseLong(header.group(2)));
    try {
      body.original.declareVariables(Integer.parseInt(header.group(1)));
      dimacs.read(in, /* force= */ false, body, Context.DEFAULT);
      if (body.odd || body.stepsToCome > 0) {
        throw damaged();
      }
      return new MapFile(body.original.build(), Reconstruction.of(body.steps.build()));
    } catch (InputException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private static String firstLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0 && c != '\n' && line.length() < LONGEST_HEADER; c = in.read()) {
      line.append((char) c);
    }
    return line.toString();
  }

  private static InputException damaged() {
    return new InputException("the map is damaged or cut short: copy it again, or simplify again");
  }

  /** A map is written by a program, so whatever a formula's reader finds odd is damage. */
  private static final class Body implements FormulaFormat.Listener {
    final Formula.Builder steps = Formula.builder();
    final Formula.Builder original = Formula.builder();
    long stepsToCome;
    boolean odd;

    Body(long steps) {
      stepsToCome = steps;
    }

    @Override
    public void clause(int[] literals, int size) {
      (stepsToCome-- > 0 ? steps : original).add(literals, size);
    }

    @Override
    public void cube(Cube cube) {
      odd = true;
    }

    @Override
    public void warning(String message) {
      odd = true;
    }
  }
}
