package org.cubeandconquer.cli.syntax;

/** A command line that cannot be run. The message names the cause and what to do. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message is fit to show a user. */
  public UsageException(String message) {
    super(message);
  }
}
