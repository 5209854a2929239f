package org.cubeandconquer.icnf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.icnf.read.Dialect;
import org.cubeandconquer.icnf.read.Parser;

/** DIMACS CNF. */
public final class DimacsFormat implements FormulaFormat {
  @Override
  public String name() {
    return "dimacs";
  }

  @Override
  public String description() {
    return "DIMACS CNF: a header and clauses.";
  }

  @Override
  public void read(InputStream in, boolean force, Listener listener, Context context)
      throws IOException {
    Parser.parse(in, Dialect.DIMACS, force, listener);
  }

  @Override
  public Writer write(OutputStream out, int variables, long clauses, Context context) {
    return new LineWriter(out, Dialect.DIMACS, "p cnf " + variables + " " + clauses + "\n");
  }
}
