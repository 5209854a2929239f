package org.cubeandconquer.icnf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.icnf.read.Dialect;
import org.cubeandconquer.icnf.read.Parser;

/** Cubes alone, as march_cu writes them. */
public final class CubesFormat implements FormulaFormat {
  @Override
  public String name() {
    return "cubes";
  }

  @Override
  public String description() {
    return "Cubes alone, one 'a' line each.";
  }

  @Override
  public void read(InputStream in, boolean force, Listener listener, Context context)
      throws IOException {
    Parser.parse(in, Dialect.CUBES, force, listener);
  }

  @Override
  public Writer write(OutputStream out, int variables, long clauses, Context context) {
    return new LineWriter(out, Dialect.CUBES, "");
  }
}
