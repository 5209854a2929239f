package org.cubeandconquer.engine.run;

import org.cubeandconquer.api.spi.ProofLog;

/**
 * A log that drops deletions, so that proofs that are joined later all find the formula's clauses.
 */
public record WithoutDeletions(ProofLog log) implements ProofLog {
  @Override
  public boolean enabled() {
    return log.enabled();
  }

  @Override
  public void add(int[] literals, int size) {
    log.add(literals, size);
  }

  @Override
  public void delete(int[] literals, int size) {}

  @Override
  public void publish() {
    log.publish();
  }
}
