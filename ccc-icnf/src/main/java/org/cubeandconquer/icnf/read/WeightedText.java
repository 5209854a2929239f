package org.cubeandconquer.icnf.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;

/**
 * A cursor on the text of a WCNF or OPB file. Unlike {@link Tokenizer}, it has numbers of 64 bits,
 * and symbols that need no space around them.
 */
final class WeightedText {
  /** What {@link #peek} gives at the end of a line. */
  static final char LINE_END = '\n';

  private static final Pattern OPB =
      Pattern.compile("\\*|(min|max|soft) *:|[^c#]*(x\\d|[;=])", Pattern.CASE_INSENSITIVE);

  private static final int LONGEST_QUOTE = 40;

  /** So many digits cannot overflow a long. */
  private static final int SAFE_DIGITS = 18;

  /** Control-Z, with which DOS programs end a text. */
  private static final char DOS_END = 0x1a;

  private final BufferedReader reader;
  private final boolean force;
  private final Consumer<String> warnings;
  private String text = "";
  private long line;
  private int at;

  /** Where the word or the number that was last looked at begins. */
  private int start;

  WeightedText(InputStream in, boolean force, Consumer<String> warnings) {
    reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8), 1 << 16);
    this.force = force;
    this.warnings = warnings;
  }

  /** Goes past the comments that DIMACS has, and returns whether what follows is OPB. */
  boolean startsAsOpb() throws IOException {
    while (advance() && isComment()) {
      skipLine();
    }
    return OPB.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Moves to the next character that is no space, on any line. Returns false at the end. */
  boolean advance() throws IOException {
    while (peek() == LINE_END) {
      String next = reader.readLine();
      if (next == null) {
        return false;
      }
      text = next;
      at = 0;
      line++;
    }
    return true;
  }

  /** Moves to the next character of this line that is no space, and returns it in lower case. */
  char peek() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    start = at;
    return at < text.length() ? Character.toLowerCase(text.charAt(at)) : LINE_END;
  }

  boolean isComment() {
    return peek() == 'c' || peek() == '#';
  }

  boolean startsLine() {
    int before = start;
    while (before > 0 && isSpace(text.charAt(before - 1))) {
      before--;
    }
    return before == 0;
  }

  void skipLine() {
    at = text.length();
  }

  /** Goes past some characters, in either case, if they are next on this line. */
  boolean take(String expected) {
    boolean found =
        peek() != LINE_END && text.regionMatches(true, at, expected, 0, expected.length());
    at += found ? expected.length() : 0;
    return found;
  }

  /** Goes past a character if it follows at once. */
  boolean takeTouching(char expected) {
    boolean found = at < text.length() && Character.toLowerCase(text.charAt(at)) == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** Returns whether a space, or the end of the line, follows at once. */
  boolean endsWord() {
    return at == text.length() || isSpace(text.charAt(at));
  }

  /** Returns whether a digit follows at once. */
  boolean hasDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  /** Reads the digits that follow at once, and returns -1 if they are too many for a long. */
  long digits() {
    int first = at;
    long value = 0;
    for (; hasDigit(); at++) {
      value = 10 * value + text.charAt(at) - '0';
    }
    if (at - first <= SAFE_DIGITS) {
      return value;
    }
    try {
      return Long.parseLong(text, first, at, 10);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** Reads the digits of a variable, which is not 0. */
  int variable() throws InputException {
    long variable = digits();
    if (variable == 0) {
      throw error(quoted() + " is no variable, since they count from 1");
    }
    if (variable < 0 || variable > Formula.MAX_VARIABLE) {
      throw error(quoted() + " is too large: the largest variable is " + Formula.MAX_VARIABLE);
    }
    return (int) variable;
  }

  /** Returns all from where it last looked up to the next space, in lower case. */
  String word() {
    int end = start;
    while (end < text.length() && !isSpace(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end).toLowerCase(Locale.ROOT);
  }

  /** Returns that word in quotes, as printable ASCII. */
  String quoted() {
    StringBuilder quoted = new StringBuilder("'");
    for (char c :
        text.substring(start, Math.min(text.length(), start + word().length())).toCharArray()) {
      if (quoted.length() > LONGEST_QUOTE) {
        return quoted + "...'";
      }
      quoted.append(c > ' ' && c <= '~' ? c : String.format("<U+%04X>", (int) c));
    }
    return quoted + "'";
  }

  /** Returns the rest of the line. */
  String rest() {
    return text.substring(at);
  }

  long line() {
    return line;
  }

  InputException error(String message) {
    return new InputException("line " + line + ", column " + (start + 1) + ": " + message);
  }

  InputException tooLarge() {
    return error(quoted() + " is too large: numbers go up to 2^63 - 1, which is " + Long.MAX_VALUE);
  }

  void warn(String message) {
    warnings.accept(message);
  }

  /** Refuses a file that may not be whole, or under force only warns. */
  void doubt(String finding, String remedy) throws InputException {
    if (!force) {
      throw new InputException(finding + ": " + remedy + ", or use --force to take it as it is");
    }
    warn(finding + "; it is taken as it is");
  }

  /** Compares what a header declares with what the file has. */
  void compareCounts(long declared, long found, String what) throws InputException {
    String counts = "the header declares " + declared + " " + what + " but the file has " + found;
    if (found < declared) {
      doubt("line " + line + ": " + counts + ", so it may have been cut short", "mend the file");
    } else if (found > declared) {
      warn(counts + "; all of them count");
    }
  }

  private static boolean isSpace(char c) {
    if (c > ' ' && c < 0x80) {
      return false;
    }
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\ufeff' || c == DOS_END;
  }
}
