package org.cubeandconquer.cli.print;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.function.IntPredicate;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.cli.files.FileException;

/** Standard output in the SAT Competition's form, and standard error. It is thread-safe. */
public final class Console {
  private static final int WIDTH = 78;
  private static final String ERASE_REST = "\033[J";

  /** A window that has just been narrowed would otherwise wrap the live line. */
  private static final String WRAP_OFF = "\033[?7l";

  private static final String WRAP_ON = "\033[?7h";

  private final OutputStream out;
  private final OutputStream err;
  private boolean quiet;
  private boolean live;

  /** Makes a console on two streams. */
  public Console(OutputStream out, OutputStream err) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = err;
  }

  /** Drops all further comments. */
  public synchronized void silenceComments() {
    quiet = true;
  }

  /** Prints a {@code c} line. */
  public synchronized void comment(String text) throws IOException {
    if (!quiet) {
      line("c " + text);
    }
  }

  /** Prints a line as it is, but for characters that could break it. */
  public synchronized void line(String text) throws IOException {
    print(oneLine(text) + "\n", true);
  }

  /** Prints text of the program's own. */
  public synchronized void text(String text) throws IOException {
    print(text, true);
  }

  /** Prints {@code v} lines that give every variable and end in 0. */
  public void model(Model model) throws IOException {
    model(model, variable -> true);
  }

  /** Prints {@code v} lines that give some variables and end in 0. */
  public synchronized void model(Model model, IntPredicate shown) throws IOException {
    StringBuilder line = new StringBuilder("v");
    for (int variable = 1; variable <= model.variables(); variable++) {
      if (shown.test(variable)) {
        line.append(model.satisfies(variable) ? " " : " -").append(variable);
      }
      if (line.length() > WIDTH - " -268435455".length()) {
        print(line.append('\n').toString(), false);
        line.setLength(1);
      }
    }
    print(line.append(" 0\n").toString(), true);
  }

  /** Prints the MaxSAT Evaluation's {@code v} line, with a digit for each variable. */
  public synchronized void modelAsBits(Model model) throws IOException {
    StringBuilder line = new StringBuilder("v ");
    for (int variable = 1; variable <= model.variables(); variable++) {
      line.append(model.satisfies(variable) ? '1' : '0');
    }
    print(line.append('\n').toString(), true);
  }

  /** Prints the Pseudo-Boolean Competition's {@code v} lines, as in {@code v x1 -x2}. */
  public synchronized void namedModel(Model model) throws IOException {
    StringBuilder line = new StringBuilder("v");
    for (int variable = 1; variable <= model.variables(); variable++) {
      if (line.length() > WIDTH - " -x268435455".length()) {
        print(line.append('\n').toString(), false);
        line.setLength(1);
      }
      line.append(model.satisfies(variable) ? " x" : " -x").append(variable);
    }
    print(line.append('\n').toString(), true);
  }

  /** Tells of something odd that does not stop the run. */
  public void warning(String message) {
    complain("ccc: warning: " + oneLine(message) + "\n");
  }

  /** Tells why the run failed. */
  public void error(String message) {
    complain("ccc: error: " + oneLine(message) + "\n");
  }

  /** Prints text of the program's own to standard error. */
  public synchronized void complain(String text) {
    clearLive();
    toError(text);
  }

  /** Shows a line on standard error, which is a terminal, until anything else is printed. */
  public synchronized void showLive(String text) {
    // The cursor goes back, so that it stays on the first row if the window folds the line.
    toError("\r" + WRAP_OFF + text + ERASE_REST + WRAP_ON + "\r");
    live = true;
  }

  /** Erases the live line, if one is shown. */
  public synchronized void clearLive() {
    if (live) {
      toError("\r" + ERASE_REST);
      live = false;
    }
  }

  private void toError(String text) {
    try {
      err.write(text.getBytes(Charset.defaultCharset()));
      err.flush();
    } catch (IOException e) {
      // There is nowhere left to say so.
    }
  }

  private void print(String text, boolean flush) throws FileException {
    clearLive();
    try {
      out.write(text.getBytes(Charset.defaultCharset()));
      if (flush) {
        out.flush();
      }
    } catch (IOException e) {
      throw new FileException("standard output", "cannot write: " + e.getMessage());
    }
  }

  /** Spells out every character that some program takes for a line's end or a terminal's code. */
  private static String oneLine(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
        safe.append(String.format("<U+%04X>", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
