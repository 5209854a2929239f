package org.cubeandconquer.cli.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names as they appear in a report, whatever the locale. */
final class Text {
  private Text() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static String seconds(double seconds) {
    return format(seconds < 10 ? "%.2f" : "%.1f", seconds);
  }

  /** Returns a number without needless zeros. */
  static String plain(double number) {
    return new BigDecimal(number, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
