package org.cubeandconquer.api;

import java.io.IOException;

/** A file that cannot be used. The message names the cause, the place and what to do. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message is fit to show a user. It leaves out the file's name. */
  public InputException(String message) {
    super(message);
  }

  /** Makes an exception whose message is fit to show a user, with the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
