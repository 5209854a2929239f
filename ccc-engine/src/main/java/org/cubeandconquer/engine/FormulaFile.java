package org.cubeandconquer.engine;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Compression;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.engine.run.Part;

/** Reads a file of clauses with the chosen format, in whichever compressed form it is. */
final class FormulaFile {
  private FormulaFile() {}

  static Formula read(Settings settings, Path file) throws IOException {
    Part<FormulaFormat> format = settings.part(Kind.FORMAT);
    CubeList content = new CubeList();
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file));
        InputStream plain = decompressed(raw, settings.providers().all(Kind.COMPRESSION))) {
      format.provider().read(plain, false, content, format.context());
    }
    if (content.cubes() > 0) {
      throw new InputException("this file has cubes: have its format read it into a CubeList");
    }
    return content.formula();
  }

  private static InputStream decompressed(InputStream raw, List<Compression> compressions)
      throws IOException {
    raw.mark(Compression.SIGNATURE_LENGTH);
    byte[] start = raw.readNBytes(Compression.SIGNATURE_LENGTH);
    raw.reset();
    for (Compression compression : compressions) {
      if (compression.recognises(start)) {
        return compression.decompress(raw);
      }
    }
    return raw;
  }
}
