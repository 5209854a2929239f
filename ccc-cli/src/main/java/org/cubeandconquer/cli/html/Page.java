package org.cubeandconquer.cli.html;

/** The frame and the style of a page. */
public final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>%1$s</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff;
             max-width: 66em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
      h2 { margin: 1.6em 0 .2em }
      p { color: #555; max-width: 50em; margin: .4em 0 .8em }
      svg { max-width: 100%%; height: auto; margin: 0 0 1em; vertical-align: top }
      .wide { overflow-x: auto; margin-bottom: 1em }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: nowrap }
      th, td { padding: .25em .9em; text-align: right; border-bottom: 1px solid #e6e6e6 }
      th { border-color: #666 }
      tr > :first-child { text-align: left }
      .best { font-weight: bold; background: #e5f5f0 }
      .cube:hover { stroke: #000; stroke-width: 1.5 }
      summary { cursor: pointer; margin: .4em 0 }
      dt { font-weight: bold }
      dd { margin: 0 0 .5em 1.5em; font-family: monospace }
      </style>
      <h1>%1$s</h1>
      %2$s</html>
      """;

  private Page() {}

  /** Returns a page with a title of plain text and a body of HTML. */
  public static String of(String title, String body) {
    return Text.format(FRAME, Text.escape(title), body);
  }

  /** Returns plain text as a heading. */
  public static String heading(String text) {
    return "<h2>" + Text.escape(text) + "</h2>\n";
  }

  /** Returns plain text as a paragraph. */
  public static String paragraph(String text) {
    return "<p>" + Text.escape(text) + "</p>\n";
  }
}
