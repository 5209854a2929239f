package org.cubeandconquer.proof.read;

import java.util.List;
import org.cubeandconquer.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Recognises what people mistake for a proof that is read, so that a refusal can say what it is.
 */
final class OtherProofs {
  private static final int TAR_MAGIC_OFFSET = 257;

  private OtherProofs() {}

  /** Throws if a file's first bytes, each as one character, show another format. */
  static void refuse(String start) throws InputException {
    String format = start.indexOf(0) >= 0 ? ofBinary(start) : ofText(start);
    if (format != null) {
      throw new InputException("this is " + format + ": give a DRAT, SR or LRAT proof");
    }
  }

  private static @Nullable String ofBinary(String start) {
    if (start.startsWith("PK\3\4")
        || start.startsWith("7z\u00bc\u00af")
        || start.startsWith("ustar", TAR_MAGIC_OFFSET)) {
      return "an archive, which must be unpacked";
    }
    if (start.startsWith("\4\"M\30") || start.startsWith("LZIP")) {
      return "compressed with lz4 or lzip, and must be unpacked";
    }
    return start.startsWith("o") ? "a binary FRAT proof" : null;
  }

  private static @Nullable String ofText(String start) {
    List<String> lines = firstLines(start);
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.matches("[oa] \\d+ .*")) {
      return "a FRAT proof";
    }
    if (first.startsWith("pseudo-Boolean proof")) {
      return "a VeriPB proof";
    }
    return first.matches("s (UN)?SATISFIABLE|s UNKNOWN|(UN)?SAT") ? "a solver's output" : null;
  }

  /** Returns the first lines that are no comments, with single spaces. */
  static List<String> firstLines(String start) {
    // The last line may go on beyond the start.
    boolean whole = start.length() < ByteSource.PREVIEW / 2;
    return (whole ? start : start.substring(0, start.lastIndexOf('\n') + 1))
        .lines()
        .map(line -> line.strip().replaceAll("\\s+", " "))
        .filter(line -> !line.isEmpty() && !line.startsWith("c"))
        .limit(20)
        .toList();
  }
}
