package org.cubeandconquer.cli.files;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CubeList;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.icnf.read.CompetitionListener;
import org.jspecify.annotations.Nullable;

/** Reads and writes formulas and cubes in the formats that a solver was given. */
public final class FormulaFiles {
  /**
   * What a file says about counting its models.
   *
   * @param projection the variables that tell models apart, or null if it names none
   * @param ofCompetition whether it is in the Model Counting Competition's format
   * @param uncountable why it cannot be counted, or null if it can
   */
  public record CountingNotes(
      @Nullable BitSet projection, boolean ofCompetition, @Nullable String uncountable) {
    public static final CountingNotes NONE = new CountingNotes(null, false, null);
  }

  private final Ccc ccc;
  private final Inputs inputs;
  private final boolean force;
  private final Consumer<String> warnings;
  private final BiConsumer<String, String> used;

  /**
   * Makes a reader and writer that accepts a doubtful file only under {@code force}.
   *
   * @param used receives the kind and the name of each format that is called
   */
  public FormulaFiles(
      Ccc ccc,
      Inputs inputs,
      boolean force,
      Consumer<String> warnings,
      BiConsumer<String, String> used) {
    this.ccc = ccc;
    this.inputs = inputs;
    this.force = force;
    this.warnings = warnings;
    this.used = used;
  }

  /** Returns the format of a name. */
  public FormulaFormat format(String name) {
    used.accept(Kind.FORMAT.name(), name);
    return ccc.providers().named(Kind.FORMAT, name);
  }

  /** Adds a file's clauses and cubes to a list, and returns what it says about counting. */
  public CountingNotes read(String file, String formatName, CubeList list) throws IOException {
    FormulaFormat format = format(formatName);
    Context context = ccc.context(Kind.FORMAT, format);
    return inputs.read(
        file,
        in -> {
          Relay relay = new Relay(file, list);
          format.read(in, force, relay, context);
          return new CountingNotes(relay.projection, relay.ofCompetition, relay.uncountable);
        });
  }

  /** Hands over the cubes of a cube file or an iCNF file. */
  public void readCubes(String file, Consumer<Cube> cubes) throws IOException {
    FormulaFormat format = format("icnf");
    FormulaFormat.Listener listener =
        new FormulaFormat.Listener() {
          @Override
          public void clause(int[] literals, int size) {}

          @Override
          public void cube(Cube cube) {
            cubes.accept(cube);
          }
        };
    inputs.read(
        file,
        in -> {
          format.read(in, force, listener, ccc.context(Kind.FORMAT, format));
          return listener;
        });
  }

  /** Returns whether some format finds a formula or cubes in a file, be they whole or not. */
  public boolean holdsFormula(String file) throws IOException {
    // A run that is stopped still writes its statistics, so it must still look.
    Inputs unstopped =
        new Inputs(
            InputStream.nullInputStream(), ccc.providers().all(Kind.COMPRESSION), () -> false);
    for (FormulaFormat format : ccc.providers().all(Kind.FORMAT)) {
      Sniffer sniffer = new Sniffer();
      try {
        unstopped.read(
            file,
            in -> {
              format.read(in, /* force= */ true, sniffer, ccc.context(Kind.FORMAT, format));
              return sniffer;
            });
        if (sniffer.hasClauses) {
          return true;
        }
      } catch (CancellationException found) {
        return true;
      } catch (FileException refused) {
        // Another format may know it, unless it is unpacking that lacks memory or its library.
        if (Throwables.getRootCause(refused) instanceof Error) {
          throw refused;
        }
      }
    }
    return false;
  }

  /** Ends a read at a header or a cube. Clauses alone may yet turn out to be a proof's. */
  private static final class Sniffer implements FormulaFormat.Listener {
    boolean hasClauses;

    @Override
    public void clause(int[] literals, int size) {
      hasClauses = true;
    }

    @Override
    public void cube(Cube cube) {
      throw new CancellationException();
    }

    @Override
    public void variables(int count) {
      throw new CancellationException();
    }
  }

  /** Writes a formula as DIMACS. */
  public void write(Formula formula, OutputStream out) throws IOException {
    FormulaFormat.Writer writer = writer("dimacs", out, formula.variables(), formula.clauses());
    writeClauses(formula, writer);
    writer.finish();
  }

  /** Starts a file in the format of a name. */
  public FormulaFormat.Writer writer(String name, OutputStream out, int variables, long clauses)
      throws IOException {
    FormulaFormat format = format(name);
    return format.write(out, variables, clauses, ccc.context(Kind.FORMAT, format));
  }

  /** Hands a formula's clauses to a writer. */
  public static void writeClauses(Formula formula, FormulaFormat.Writer writer) throws IOException {
    for (int index = 0; index < formula.clauses(); index++) {
      int[] clause = formula.clause(index);
      writer.clause(clause, clause.length);
    }
  }

  /** Passes content on to the list, and warnings on to the user with the file's name. */
  private final class Relay implements CompetitionListener {
    private final String file;
    private final CubeList list;
    private @Nullable BitSet projection;
    private boolean ofCompetition;
    private @Nullable String uncountable;

    Relay(String file, CubeList list) {
      this.file = file;
      this.list = list;
    }

    @Override
    public void clause(int[] literals, int size) {
      list.clause(literals, size);
    }

    @Override
    public void cube(Cube cube) {
      list.cube(cube);
    }

    @Override
    public void variables(int count) {
      list.variables(count);
    }

    @Override
    public void projection(BitSet variables) {
      projection = variables;
    }

    @Override
    public void countingCompetition() {
      ofCompetition = true;
    }

    @Override
    public void uncountable(String reason) {
      uncountable = reason;
    }

    @Override
    public void warning(String message) {
      warnings.accept(Inputs.shown(file) + ": " + message);
    }
  }
}
