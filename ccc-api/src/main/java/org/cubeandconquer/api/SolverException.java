package org.cubeandconquer.api;

/** A run that ended without an answer because one of its parts failed or gave a wrong model. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message is fit to show a user. */
  public SolverException(String message) {
    super(message);
  }

  /** Makes an exception whose message is fit to show a user, with the failure behind it. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
