package org.cubeandconquer.api;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A journal that is refused or cannot be written. The message names the folder and the cause, and
 * is fit to show a user. A folder that is refused is left as it was.
 */
public final class JournalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception about one folder. */
  public JournalException(Path folder, String problem, @Nullable Throwable cause) {
    super("journal " + folder + ": " + problem, cause);
  }
}
