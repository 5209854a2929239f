package org.cubeandconquer.icnf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.icnf.read.Dialect;
import org.cubeandconquer.icnf.read.Parser;

/** iCNF. It reads plain DIMACS too, and writes what CaDiCaL reads. */
public final class IcnfFormat implements FormulaFormat {
  @Override
  public String name() {
    return "icnf";
  }

  @Override
  public String description() {
    return "iCNF: clauses and cubes; it also reads DIMACS CNF and files without a header.";
  }

  @Override
  public void read(InputStream in, boolean force, Listener listener, Context context)
      throws IOException {
    Parser.parse(in, Dialect.ICNF, force, listener);
  }

  @Override
  public Writer write(OutputStream out, int variables, long clauses, Context context) {
    return new LineWriter(out, Dialect.ICNF, "p inccnf\n");
  }
}
