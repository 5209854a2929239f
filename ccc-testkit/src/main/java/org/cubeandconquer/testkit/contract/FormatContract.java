package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** The contract of a {@link FormulaFormat}: what it writes it reads, and damage is refused. */
public abstract class FormatContract extends ProviderContract<FormulaFormat> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected FormatContract(FormulaFormat... providers) {
    super(FormulaFormat.class, List.of(providers));
  }

  @Test
  void readsWhatItWrote() {
    trials(
        100,
        (provider, context, random) -> {
          Streams.Sink out = new Streams.Sink();
          List<Object> written = write(provider, out, context, random);
          Streams.Source in = new Streams.Source(out.toByteArray());
          Content content = new Content();
          provider.read(in, false, content, context);
          assertEquals(written, content.items, "what was read");
          assertFalse(in.closed || out.closed, "it closed the stream");
        });
  }

  @Test
  void refusesDamageOnlyWithAnInputException() {
    trials(
        200,
        (provider, context, random) -> {
          Streams.Sink out = new Streams.Sink();
          write(provider, out, context, random);
          byte[] bytes = Arrays.copyOf(out.toByteArray(), 1 + random.nextInt(out.size() + 1));
          bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
          try {
            provider.read(new Streams.Source(bytes), random.nextBoolean(), new Content(), context);
          } catch (InputException refusal) {
            String message = Objects.toString(refusal.getMessage(), "");
            assertFalse(message.isBlank(), "the refusal has no message");
          }
        });
  }

  @Test
  void reportsAFailedWrite() {
    trials(
        1,
        (provider, context, random) ->
            assertThrows(
                IOException.class,
                () -> write(provider, new Streams.FullDisk(), context, random),
                "on a full disk"));
  }

  /** Writes clauses and then cubes, as far as the format has them, and returns what it wrote. */
  private static List<Object> write(
      FormulaFormat format, OutputStream out, Context context, Random random) throws IOException {
    Formula formula = Formula.builder().addAll(Oracle.formula(random)).add(1, -2).build();
    FormulaFormat.Writer writer =
        format.write(out, formula.variables(), formula.clauses(), context);
    Content content = new Content();
    try {
      for (int i = 0; i < formula.clauses(); i++) {
        writer.clause(Arrays.copyOf(formula.clause(i), formula.size(i) + 1), formula.size(i));
        content.clause(formula.clause(i), formula.size(i));
      }
    } catch (UnsupportedOperationException lacksClauses) {
      assertTrue(content.items.isEmpty(), "it took some clauses and refused another");
    }
    try {
      for (int i = random.nextInt(5); i >= 0; i--) {
        Cube cube = Formulas.cube(random.nextInt(5), formula.variables(), random);
        writer.cube(cube);
        content.cube(cube);
      }
    } catch (UnsupportedOperationException lacksCubes) {
      assertFalse(content.items.isEmpty(), "it takes neither clauses nor cubes");
    }
    writer.finish();
    return content.items;
  }

  /** A clause is a list of literals. */
  private static final class Content implements FormulaFormat.Listener {
    final List<Object> items = new ArrayList<>();

    @Override
    public void clause(int[] literals, int size) {
      items.add(Arrays.stream(literals, 0, size).boxed().toList());
    }

    @Override
    public void cube(Cube cube) {
      items.add(cube);
    }
  }
}
