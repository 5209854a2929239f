package org.cubeandconquer.cli.progress;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;

/** The terminal on standard error. Java itself can tell neither that there is one nor its size. */
public final class Terminal {
  private static final int USUAL_WIDTH = 80;
  private static final long PATIENCE_MILLIS = 400;

  private Terminal() {}

  /** Returns its columns, or 0 if there is none that can redraw a line. */
  public static int width() {
    String kind = System.getenv("TERM");
    if (kind == null || kind.equals("dumb")) {
      return 0;
    }
    try {
      Process stty =
          new ProcessBuilder("/bin/sh", "-c", "[ -t 2 ] && exec stty size <&2 2>/dev/null")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        return stty.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS) && stty.exitValue() == 0
            ? columns(new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII))
            : 0;
      } finally {
        stty.destroy();
      }
    } catch (IOException | NumberFormatException e) {
      return 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return 0;
    }
  }

  /** Reads "ROWS COLUMNS". A terminal that was never given a size has 0 of each. */
  private static int columns(String size) {
    int columns = Integer.parseInt(size.substring(size.indexOf(' ') + 1).strip());
    return columns > 0 ? columns : USUAL_WIDTH;
  }
}
