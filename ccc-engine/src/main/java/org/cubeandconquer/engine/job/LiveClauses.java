package org.cubeandconquer.engine.job;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Simplifiers;

/**
 * A simplifier's log that knows which clauses the proof holds, so that it can end the proof at just
 * the simplified formula. A simplifier may leave more in it, or leave a last step to the checker.
 */
final class LiveClauses implements ProofLog {
  private final ProofLog log;
  private final boolean keepsDefinitions;

  /** Each as its sorted literals. */
  private final Multiset<Cube> live = LinkedHashMultiset.create();

  LiveClauses(Formula formula, ProofLog log, boolean keepsDefinitions) {
    this.log = log;
    this.keepsDefinitions = keepsDefinitions;
    formula.forEach((literals, size) -> live.add(key(literals, size)));
  }

  private static Cube key(int[] literals, int size) {
    return Cube.of(Arrays.stream(literals, 0, size).sorted().distinct().toArray());
  }

  @Override
  public void add(int[] literals, int size) {
    live.add(key(literals, size));
    log.add(literals, size);
  }

  @Override
  public boolean takesSubstitutions() {
    return log.takesSubstitutions();
  }

  @Override
  public void addSubstituted(int[] literals, int size, int[] pairs) {
    live.add(key(literals, size));
    log.addSubstituted(literals, size, pairs);
  }

  @Override
  public void delete(int[] literals, int size) {
    if (live.remove(key(literals, size))) {
      log.delete(literals, size);
    }
  }

  @Override
  public boolean keepsDefinitions() {
    return keepsDefinitions;
  }

  @Override
  public void publish() {
    log.publish();
  }

  /** Adds the clauses of a formula that the proof lacks, and deletes all others but units. */
  void endAt(Formula simplified) {
    simplified.forEach(
        (literals, size) -> {
          if (!live.remove(key(literals, size))) {
            log.add(literals, size);
          }
        });
    for (Cube rest : Simplifiers.isRefuted(simplified) ? List.<Cube>of() : live) {
      if (rest.size() > 1) {
        log.delete(rest.toArray(), rest.size());
      }
    }
  }
}
