package org.cubeandconquer.cli.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text under a heading. All columns but the first are set to the right. */
public final class Table {
  /** A cell, which may be the best of its row. */
  public record Cell(String text, boolean best) {}

  private final List<List<Cell>> rows = new ArrayList<>();

  /** Starts a table. */
  public Table(List<String> heading) {
    add(heading);
  }

  /** Adds a row. */
  public void add(List<String> texts) {
    addCells(texts.stream().map(text -> new Cell(text, false)).toList());
  }

  /** Adds a row of cells. */
  public void addCells(List<Cell> cells) {
    rows.add(cells);
  }

  /** Returns Markdown that is aligned, so that it reads as well in a terminal. */
  public String markdown() {
    List<List<String>> texts =
        rows.stream().map(row -> row.stream().map(Table::markdown).toList()).toList();
    int[] widths = new int[texts.get(0).size()];
    Arrays.setAll(
        widths, i -> texts.stream().mapToInt(row -> row.get(i).length()).reduce(3, Math::max));
    List<String> lines = new ArrayList<>();
    for (List<String> row : texts) {
      StringBuilder line = new StringBuilder("|");
      for (int i = 0; i < widths.length; i++) {
        line.append(String.format((i == 0 ? " %-" : " %") + widths[i] + "s |", row.get(i)));
      }
      lines.add(line.toString());
    }
    lines.add(
        1,
        IntStream.range(0, widths.length)
            .mapToObj(i -> "-".repeat(widths[i] + 1) + (i == 0 ? "-|" : ":|"))
            .collect(Collectors.joining("", "|", "")));
    return String.join("\n", lines) + "\n";
  }

  private static String markdown(Cell cell) {
    String text = cell.text.replace("|", "\\|");
    return cell.best ? "**" + text + "**" : text;
  }

  /** Returns HTML. */
  public String html() {
    StringBuilder html = new StringBuilder("<div class=\"wide\"><table>\n");
    for (int i = 0; i < rows.size(); i++) {
      String tag = i == 0 ? "th" : "td";
      html.append("<tr>");
      for (Cell cell : rows.get(i)) {
        String style = cell.best ? " class=\"best\"" : "";
        html.append(Text.format("<%s%s>%s</%s>", tag, style, Text.escape(cell.text), tag));
      }
      html.append("</tr>\n");
    }
    return html.append("</table></div>\n").toString();
  }
}
