package org.cubeandconquer.cli.print;

/** What the {@code s} line says, with the exit status that goes with it. */
public enum Status {
  SATISFIABLE(10),
  UNSATISFIABLE(20),
  OPTIMUM_FOUND(30),
  UNKNOWN(0),
  VERIFIED(0),
  NOT_VERIFIED(1);

  private final int exitStatus;

  Status(int exitStatus) {
    this.exitStatus = exitStatus;
  }

  /** Returns the process's exit status. */
  public int exitStatus() {
    return exitStatus;
  }

  @Override
  public String toString() {
    return name().replace('_', ' ');
  }
}
