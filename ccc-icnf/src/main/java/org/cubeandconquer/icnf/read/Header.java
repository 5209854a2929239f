package org.cubeandconquer.icnf.read;

import java.io.IOException;
import java.util.Locale;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;

/**
 * A {@code p} line. Its counts are only compared with the content: they size nothing.
 *
 * @param line where it stands
 * @param incremental whether it is {@code p inccnf}
 * @param variables the declared variables, or -1
 * @param clauses the declared clauses, or -1
 */
record Header(long line, boolean incremental, int variables, long clauses) {
  /** Stands for a file without a header. */
  static final Header NONE = new Header(0, false, -1, -1);

  private static final String FORM = "write the header on one line, as 'p cnf VARIABLES CLAUSES'";

  /** Reads the rest of a header whose {@code p} is the current token. */
  static Header read(Tokenizer tokens) throws IOException {
    long line = tokens.line();
    if (tokens.next() == Tokenizer.Token.END || tokens.startsLine()) {
      throw incomplete(line);
    }
    String format = tokens.text().toLowerCase(Locale.ROOT);
    if (format.equals("inccnf")) {
      return new Header(line, true, -1, -1);
    }
    if (!format.equals("cnf")) {
      String other = OtherFormats.byHeader(format);
      throw tokens.error(other != null ? other : "unknown format " + tokens.quoted() + ": " + FORM);
    }
    int variables = count(tokens, line, "variables", Formula.MAX_VARIABLE);
    return new Header(line, false, variables, count(tokens, line, "clauses", Formula.MAX_LITERALS));
  }

  private static int count(Tokenizer tokens, long line, String what, int limit) throws IOException {
    Tokenizer.Token token = tokens.next();
    if (token == Tokenizer.Token.END || tokens.startsLine()) {
      throw incomplete(line);
    }
    if (token == Tokenizer.Token.WORD || tokens.number() < 0) {
      throw tokens.error(tokens.quoted() + " is no number of " + what + ": " + FORM);
    }
    if (tokens.number() > limit) {
      throw tokens.error(
          "the header declares " + tokens.text() + " " + what + ", and the limit is " + limit);
    }
    return (int) tokens.number();
  }

  private static InputException incomplete(long line) {
    return new InputException("line " + line + ": the header is incomplete: " + FORM);
  }

  boolean isPresent() {
    return line > 0;
  }

  boolean hasCounts() {
    return clauses >= 0;
  }
}
