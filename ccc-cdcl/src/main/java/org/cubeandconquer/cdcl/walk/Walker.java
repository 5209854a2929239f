package org.cubeandconquer.cdcl.walk;

/** One run of a local search. Its subclasses differ in the step that they take. */
public abstract sealed class Walker permits ProbSat, WeightTransfer {
  final WalkAssignment assignment;

  Walker(WalkAssignment assignment) {
    this.assignment = assignment;
  }

  /** Takes a step, while some clause is false. */
  abstract void step();

  /** Walks until it has a model or has done some work, and returns the work since the last call. */
  public long walk(long work) {
    while (assignment.work < work && !assignment.broken.isEmpty()) {
      step();
    }
    long done = assignment.work;
    assignment.work = 0;
    return done;
  }

  public int fewestFalse() {
    return assignment.fewestFalse;
  }

  /** Returns a variable's value in the assignment that left the fewest clauses false. */
  public boolean best(int variable) {
    return assignment.best(variable);
  }

  public long flips() {
    return assignment.flips;
  }
}
