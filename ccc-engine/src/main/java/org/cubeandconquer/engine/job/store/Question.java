package org.cubeandconquer.engine.job.store;

import com.google.common.base.Ascii;
import java.util.BitSet;
import org.cubeandconquer.api.Formula;
import org.jspecify.annotations.Nullable;

/**
 * What a job asks. It never changes.
 *
 * @param formula the hash of the user's clauses
 * @param theory its name and options, or empty
 * @param projection the variables that tell models apart, or null for all
 * @param splitVariables the only ones that may be split on, or null for all
 */
public record Question(
    String formula,
    Goal goal,
    boolean hasCertificate,
    String theory,
    @Nullable BitSet projection,
    @Nullable BitSet splitVariables) {
  /** What is wanted of the formula. */
  public enum Goal {
    SOLVE,
    COUNT,
    LIST
  }

  public boolean enumerates() {
    return goal != Goal.SOLVE;
  }

  /** Returns the variables that tell the models of the job's formula apart. */
  public BitSet projection(Formula searched) {
    BitSet all = new BitSet();
    all.set(1, searched.variables() + 1);
    return projection == null ? all : projection;
  }

  Fields fields() {
    Fields fields = new Fields();
    fields.add("formula", formula).add("goal", Ascii.toLowerCase(goal.name()));
    fields.add("certificate", hasCertificate).add("theory", theory);
    fields.addSet("projection", projection);
    fields.addSet("split-variables", splitVariables);
    return fields;
  }

  static Question of(Fields fields) {
    return new Question(
        fields.one("formula"),
        Goal.valueOf(Ascii.toUpperCase(fields.one("goal"))),
        Boolean.parseBoolean(fields.one("certificate")),
        fields.one("theory"),
        fields.set("projection"),
        fields.set("split-variables"));
  }
}
