package org.cubeandconquer.icnf.read;

import org.cubeandconquer.api.Formula;
import org.jspecify.annotations.Nullable;

/** Recognises files that people mistake for DIMACS, so that a refusal can say what each one is. */
final class OtherFormats {
  static final String QDIMACS = "this is QDIMACS, a formula with quantifiers: use a QBF solver";
  static final String ICNF = "this is iCNF, a file with cubes: solve it with 'ccc conquer'";

  static final String MAXSAT =
      "this is weighted MaxSAT (WCNF), not DIMACS CNF: solve it with 'ccc optimize'";
  private static final String CARDINALITY =
      "this is a cardinality constraint (KNF or CNF+): encode it as clauses first";
  private static final String GCNF =
      "this is group CNF (GCNF): remove the group labels and write 'p cnf'";
  private static final String OPB =
      "this looks like a pseudo-Boolean problem (OPB): solve it with 'ccc optimize'";
  private static final int TAR_MAGIC_OFFSET = 257;

  private OtherFormats() {}

  /** Returns the refusal of a file that starts with these bytes, or null if they prove nothing. */
  static @Nullable String bySignature(String start) {
    String archive = archive(start);
    if (archive != null) {
      return "this is "
          + archive
          + ": unpack it first (gzip, xz, bzip2, zstd and lzma are read directly)";
    }
    if (start.startsWith("version https://git-lfs")) {
      return "this is a Git LFS pointer, not the file itself: run 'git lfs pull'";
    }
    if (start.startsWith("/annex/objects/")) {
      return "this is a git-annex pointer, not the file itself: run 'git annex get'";
    }
    if (start.startsWith("%PDF")
        || start.startsWith("{\\rtf")
        || start.startsWith("\u00d0\u00cf")) {
      return "this is a formatted document: save the formula as plain text";
    }
    if (start.startsWith("ccc-map ")) {
      return "this is a map for 'ccc extend', not a formula: name the file that -o wrote";
    }
    return isBinaryProof(start) ? proof("a binary") : null;
  }

  /** Its first step starts with a letter, and ends in a zero byte that is no part of wide text. */
  private static boolean isBinaryProof(String start) {
    return start.equals("a\0")
        || (start.indexOf(0) > 1
            && "ado".indexOf(start.charAt(0)) >= 0
            && !start.startsWith("aig ")
            && !start.matches("(?s)a [-\\d ]*0\\s.*"));
  }

  /** Returns the refusal of a proof whose format is given with its article. */
  static String proof(String format) {
    return "this looks like " + format + " proof, not a formula: name the formula first";
  }

  private static @Nullable String archive(String start) {
    if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return "a zip archive";
    }
    if (start.startsWith("ustar\0", TAR_MAGIC_OFFSET)
        || start.startsWith("ustar  \0", TAR_MAGIC_OFFSET)) {
      return "a tar archive";
    }
    if (start.startsWith("7z\u00bc\u00af")) {
      return "a 7-Zip archive";
    }
    if (start.startsWith("Rar!")) {
      return "a RAR archive";
    }
    if (start.startsWith("\4\"M\30")) {
      return "compressed with lz4";
    }
    if (start.startsWith("LZIP")) {
      return "compressed with lzip";
    }
    return start.startsWith("\37\u009d") ? "packed with compress (.Z)" : null;
  }

  /** Returns the refusal of a header's format, given in lower case, or null if it is unknown. */
  static @Nullable String byHeader(String format) {
    return switch (format) {
      case "wcnf" -> MAXSAT;
      case "knf", "cnf+" -> CARDINALITY;
      case "qcnf" -> QDIMACS;
      case "gcnf" -> GCNF;
      case "edge", "col" -> "this is a DIMACS graph, not a formula: encode it as clauses first";
      case "sat", "satx", "sate", "satex" ->
          "this is the DIMACS format for general formulas: convert it to CNF first";
      default -> null;
    };
  }

  /**
   * Returns the refusal of a problem for another kind of solver, or null if a word shows none.
   *
   * @param word in lower case
   * @param atTop whether neither a header nor a clause came before it
   */
  static @Nullable String problem(String word, boolean startsLine, boolean atTop) {
    if (startsLine && word.matches("x(-?\\d+)?")) {
      return "this is an XOR constraint, as CryptoMiniSat reads: encode it as clauses first";
    }
    if (startsLine && word.matches("\\{\\d+}")) {
      return GCNF;
    }
    if (atTop && word.matches("\\*.*|(min|max|soft):.*|~?x\\d+")) {
      return OPB;
    }
    if (atTop && word.matches("[(;].*")) {
      return "this looks like SMT-LIB, not DIMACS CNF: use an SMT solver";
    }
    return switch (startsLine ? word : "") {
      case "h" -> MAXSAT;
      case "e", "r" -> QDIMACS;
      case "k" -> CARDINALITY;
      case "aag", "aig" -> "this is an AIGER circuit: convert it to CNF first, as aigtocnf does";
      default -> null;
    };
  }

  /** Returns the refusal of a file that states no problem at all, or null if a word shows none. */
  static @Nullable String noProblem(
      String word, boolean startsLine, boolean hasHeader, boolean atTop) {
    if (atTop && word.startsWith("<")) {
      return "this looks like HTML or XML, perhaps a download's error page: get the raw file";
    }
    if (atTop && word.matches("[{\\[].*")) {
      return "this looks like JSON, not DIMACS CNF: write each clause as '1 -2 0'";
    }
    if (!startsLine) {
      return !hasHeader && word.equals("d") ? proof("an LRAT") : null;
    }
    return switch (word) {
      case "d" -> proof("a DRAT");
      case "o" -> "this looks like a FRAT proof or a MaxSAT solver's output, not a formula";
      case "pseudo-boolean" -> proof("a VeriPB");
      case "s", "v", "sat", "unsat", "satisfiable", "unsatisfiable", "unknown", "indet" ->
          "this looks like a solver's output, not a formula";
      default -> null;
    };
  }

  /** Returns what a word among literals may mean and what to do about it. */
  static String adviceOn(String word) {
    if (word.equals("<=") || word.equals(">=")) {
      return CARDINALITY;
    }
    if (word.matches("[-+]0+")) {
      return "variables count from 1, and a plain 0 ends a clause";
    }
    if (word.equals("-")) {
      return "a sign needs its number, so the file may have been cut short";
    }
    if (word.matches("[-+]?\\d+")) {
      return "the largest variable is " + Formula.MAX_VARIABLE;
    }
    if (word.indexOf(0) >= 0) {
      return "zero bytes mean a binary or damaged file, or parts in different encodings";
    }
    return "write whole numbers such as 7 or -7 with spaces between, and start a comment line with 'c'";
  }
}
