package org.cubeandconquer.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.cli.html.Plot;
import org.cubeandconquer.cli.html.Text;

/** Draws the cube tree from the root down, each node as wide as the time of its cubes. */
final class TreeFigure {
  private static final int WIDTH = 960;
  private static final int ROW = 17;
  private static final int LEGEND = 30;
  private static final int CHARACTER_WIDTH = 7;
  private static final double NARROWEST = 2.5;
  private static final int MOST_BOXES = 4000;

  private final StringBuilder body = new StringBuilder();
  private final List<Integer> path = new ArrayList<>();
  private final double seconds;
  private double narrowest = NARROWEST;
  private int rows;

  private TreeFigure(Sketch.Node root) {
    seconds = root.sum.seconds();
    while (boxes(root) > MOST_BOXES) {
      narrowest *= 1.5;
    }
  }

  /** Returns the figure of a tree whose cubes took some time. */
  static String svg(Sketch sketch) {
    TreeFigure figure = new TreeFigure(sketch.root());
    figure.legend(sketch.root().sum);
    figure.draw(sketch.root(), 0);
    return Plot.frame("The cube tree", WIDTH, LEGEND + ROW * figure.rows, figure.body);
  }

  private void legend(Sum all) {
    int left = 0;
    for (Fate fate : all.fates().stream().filter(fate -> all.seconds(fate) > 0).toList()) {
      body.append(
          Text.format(
              "<path d=\"M%d 6h12v12h-12z\" fill=\"%s\"/><text x=\"%d\" y=\"17\">%s</text>\n",
              left, Plot.colour(fate.index()), left + 17, fate));
      left += 34 + CHARACTER_WIDTH * fate.toString().length();
    }
  }

  private int boxes(Sketch.Node node) {
    return 1 + node.children.values().stream().filter(this::isShown).mapToInt(this::boxes).sum();
  }

  private boolean isShown(Sketch.Node node) {
    return width(node.sum.seconds()) >= narrowest;
  }

  private void draw(Sketch.Node node, double left) {
    int depth = path.size();
    List<Sum> shown = new ArrayList<>();
    double next = left;
    for (Map.Entry<Integer, Sketch.Node> entry : node.children.entrySet()) {
      Sketch.Node child = entry.getValue();
      if (isShown(child)) {
        path.add(entry.getKey());
        draw(child, next);
        path.remove(depth);
        shown.add(child.sum);
        next += width(child.sum.seconds());
      }
    }
    String name = depth == 0 ? "the whole formula" : Hardest.literals(path);
    box(node.sum, left, depth, !shown.isEmpty(), name);
    label(
        depth == 0 ? name : path.get(depth - 1).toString(),
        node.sum,
        left,
        depth,
        !shown.isEmpty());
    Sum rest = node.sum.minus(shown);
    if (!shown.isEmpty() && width(rest.seconds()) >= NARROWEST / 5) {
      box(rest, next, depth + 1, false, "the rest of " + name);
    }
  }

  /** Draws a box that is divided among its cubes' fates. */
  private void box(Sum sum, double left, int depth, boolean pale, String name) {
    rows = Math.max(rows, depth + 1);
    StringBuilder tooltip = new StringBuilder(name);
    tooltip.append(": ").append(Text.time(sum.seconds()));
    body.append(pale ? "<g class=\"cube\" fill-opacity=\".3\">" : "<g class=\"cube\">");
    double width = width(sum.seconds());
    double drawn = width - Math.min(1, width / 5);
    double at = left;
    for (Fate fate : sum.fates()) {
      tooltip.append(Text.format("\n%,d %s", sum.cubes(fate), fate));
      double part = drawn * sum.seconds(fate) / sum.seconds();
      if (part >= 0.05) {
        body.append(
            Text.format(
                "<path d=\"M%.1f %dh%.1fv%dh-%3$.1fz\" fill=\"%s\"/>",
                at, LEGEND + ROW * depth, part, ROW - 1, Plot.colour(fate.index())));
      }
      at += part;
    }
    body.append("<title>").append(Text.escape(tooltip.toString())).append("</title></g>\n");
  }

  private void label(String text, Sum sum, double left, int depth, boolean pale) {
    double width = width(sum.seconds());
    if (width > CHARACTER_WIDTH * text.length() + 2) {
      body.append(
          Text.format(
              "<text x=\"%.1f\" y=\"%d\" font-size=\"11\" text-anchor=\"middle\""
                  + " pointer-events=\"none\"%s>%s</text>\n",
              left + width / 2, LEGEND + ROW * depth + 12, pale ? "" : " fill=\"#fff\"", text));
    }
  }

  private double width(double time) {
    return WIDTH * time / seconds;
  }
}
