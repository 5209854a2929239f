package org.cubeandconquer.cli.html;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Rows of text under a heading. All columns but the first are set to the right. */
public final class Table {
  /** A cell that is the best of its row. */
  public record Best(String text) {}

  private final List<List<?>> rows = new ArrayList<>();

  /** Starts a table. */
  public Table(Object... heading) {
    rows.add(List.of(heading));
  }

  /** Returns a table of names and their values as HTML. */
  public static String html(String heading, Map<?, ?> values) {
    Table table = new Table(heading, "value");
    values.forEach(table::add);
    return table.html();
  }

  /** Adds a row. */
  public void add(Object... cells) {
    rows.add(List.of(cells));
  }

  /** Returns Markdown that is aligned, so that it reads as well in a terminal. */
  public String markdown() {
    List<StringBuilder> lines =
        Stream.generate(() -> new StringBuilder("|")).limit(rows.size() + 1L).toList();
    for (int column = 0; column < rows.get(0).size(); column++) {
      int at = column;
      List<String> cells = rows.stream().map(row -> markdown(row.get(at))).toList();
      int width = cells.stream().mapToInt(String::length).reduce(3, Math::max);
      for (int row = 0; row < cells.size(); row++) {
        String cell =
            column == 0
                ? Strings.padEnd(cells.get(row), width, ' ')
                : Strings.padStart(cells.get(row), width, ' ');
        lines.get(row == 0 ? 0 : row + 1).append(" " + cell + " |");
      }
      lines.get(1).append("-".repeat(width + 1) + (column == 0 ? "-|" : ":|"));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String markdown(Object cell) {
    return (cell instanceof Best best ? "**" + best.text + "**" : cell.toString())
        .replace("|", "\\|");
  }

  /** Returns HTML. */
  public String html() {
    StringBuilder html = new StringBuilder("<div class=\"wide\"><table>\n");
    for (int i = 0; i < rows.size(); i++) {
      html.append("<tr>");
      for (Object cell : rows.get(i)) {
        html.append(
            cell instanceof Best best
                ? "<td class=\"best\">" + Text.escape(best.text) + "</td>"
                : Text.format("<%s>%s</%1$s>", i == 0 ? "th" : "td", Text.escape(cell.toString())));
      }
      html.append("</tr>\n");
    }
    return html + "</table></div>\n";
  }
}
