package org.cubeandconquer.engine.job.store;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.api.Formula;

/** Clauses and cubes as text in one fixed spelling, which a hash can stand for. */
public final class Dimacs {
  private Dimacs() {}

  /** Returns some literals and a 0, with one space between each two. */
  public static String line(int[] literals) {
    StringBuilder line = new StringBuilder();
    for (int literal : literals) {
      line.append(literal).append(' ');
    }
    return line.append('0').toString();
  }

  /** Returns the literals of such a line, or throws an {@link IllegalArgumentException}. */
  public static int[] parse(String line) {
    int[] literals = new int[line.length() / 2];
    int size = 0;
    int at = 0;
    for (int end = line.indexOf(' '); end >= 0; at = end + 1, end = line.indexOf(' ', at)) {
      int literal = Integer.parseInt(line, at, end, 10);
      checkArgument(
          literal != 0 && Math.abs((long) literal) <= Formula.MAX_VARIABLE,
          "%s is no literal",
          literal);
      literals[size++] = literal;
    }
    checkArgument(line.substring(at).equals("0"), "a line does not end in 0");
    return Arrays.copyOf(literals, size);
  }

  /** Writes a header and the clauses. */
  public static void write(Formula formula, Writer out) throws IOException {
    out.write("p cnf " + formula.variables() + " " + formula.clauses() + "\n");
    for (int i = 0; i < formula.clauses(); i++) {
      out.write(line(formula.clause(i)) + "\n");
    }
    out.flush();
  }

  /** Reads what was written so, or throws an {@link IllegalArgumentException}. */
  public static Formula read(BufferedReader in) throws IOException {
    List<String> header = Splitter.on(' ').splitToList(Strings.nullToEmpty(in.readLine()));
    checkArgument(header.size() == 4 && header.get(0).equals("p"), "a header is missing");
    Formula.Builder formula = Formula.builder().declareVariables(Integer.parseInt(header.get(2)));
    for (int left = Integer.parseInt(header.get(3)); left > 0; left--) {
      formula.add(parse(Strings.nullToEmpty(in.readLine())));
    }
    return formula.build();
  }

  /** Returns the SHA-256 of the lines of a formula's clauses. */
  public static String hash(Formula formula) {
    Hasher hasher = Hashing.sha256().newHasher();
    for (int i = 0; i < formula.clauses(); i++) {
      hasher.putString(line(formula.clause(i)) + "\n", US_ASCII);
    }
    return hasher.hash().toString();
  }
}
