package org.cubeandconquer.engine.run;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.api.spi.Verification.Lemma;
import org.jspecify.annotations.Nullable;

/**
 * The log that a solver is handed. Its steps go to the proof's file, to a check, or to both. In a
 * file, a clause that is published is there for all; a check must be handed it as a lemma.
 */
public final class RunLog implements ProofLog {
  /** The check's work is booked in lumps of at least this, since booking is atomic. */
  private static final long LEAST_BOOKING = 10_000;

  private final ProofLog file;
  private final Verification.@Nullable Log check;
  private final @Nullable Run run;
  private final ProofVariables variables;
  private long bookedWork;

  RunLog(
      ProofLog file,
      Verification.@Nullable Log check,
      @Nullable Run run,
      ProofVariables variables) {
    this.file = file;
    this.check = check;
    this.run = run;
    this.variables = variables;
  }

  /** Returns a log as it is if a run made it, and else as one that is not checked. */
  public static RunLog of(ProofLog log) {
    return log instanceof RunLog own ? own : new RunLog(log, null, null, ProofVariables.NONE);
  }

  /** Returns the log of the file alone, for the steps of the engine's own. */
  public ProofLog file() {
    return file;
  }

  /** Returns the log that takes this one's place, with something in front of the file. */
  public ProofLog withFile(UnaryOperator<ProofLog> wrap) {
    return enabled() ? new RunLog(wrap.apply(file), check, run, variables) : ProofLog.NONE;
  }

  /** Checks a clause that follows by unit propagation, and returns null if nothing is checked. */
  public @Nullable Lemma prove(int[] literals, int size) {
    return check == null ? null : check.prove(literals, size);
  }

  /** Hands the check a clause that the solver is about to be given. */
  public void use(@Nullable Lemma lemma) {
    if (check != null && lemma != null) {
      check.use(lemma);
    }
  }

  /** Hands the check an axiom that the solver is about to be given, such as a theory's clause. */
  public void assume(int[] literals, int size) {
    if (check != null && run != null) {
      use(run.verifying().recall(Arrays.copyOf(literals, size)));
    }
  }

  @Override
  public boolean enabled() {
    return check != null || file.enabled();
  }

  @Override
  public void add(int[] literals, int size) {
    variables.note(literals, size);
    file.add(literals, size);
    if (check != null) {
      check.add(literals, size);
      // On one thread the policy's clock counts work, and must see what a lemma costs.
      if (run != null && check.work() - bookedWork >= LEAST_BOOKING) {
        run.spend(0, check.work() - bookedWork);
        bookedWork = check.work();
      }
    }
  }

  @Override
  public boolean takesSubstitutions() {
    return enabled()
        && (!file.enabled() || file.takesSubstitutions())
        && (check == null || check.takesSubstitutions());
  }

  @Override
  public void addSubstituted(int[] literals, int size, int[] pairs) {
    variables.note(literals, size);
    if (file.enabled()) {
      file.addSubstituted(literals, size, pairs);
    }
    if (check != null) {
      check.addSubstituted(literals, size, pairs);
    }
  }

  @Override
  public boolean keepsDefinitions() {
    return check == null || check.keepsDefinitions();
  }

  @Override
  public boolean takesHints() {
    return check != null && check.takesHints();
  }

  @Override
  public void hint(long fingerprint) {
    if (check != null) {
      check.hint(fingerprint);
    }
  }

  @Override
  public void delete(int[] literals, int size) {
    file.delete(literals, size);
    if (check != null) {
      check.delete(literals, size);
    }
  }

  /** A file and a check number their variables apart, so with both there are none. */
  @Override
  public int newVariable() {
    if (check == null) {
      return variables.next();
    }
    return file.enabled() ? 0 : check.newVariable();
  }

  @Override
  public void publish() {
    file.publish();
  }
}
