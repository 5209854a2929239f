package org.cubeandconquer.engine;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.testkit.CheckedProof;

/**
 * Checks every step of a run's proof. A log holds its steps back until it is published, so a lemma
 * that another thread uses too early is caught.
 */
final class LazyProof implements ProofFormat, ProofFormat.Writer {
  final CheckedProof checked;
  private final List<ProofLog> logs = new CopyOnWriteArrayList<>();

  LazyProof(Formula formula) {
    checked = new CheckedProof(formula);
  }

  @Override
  public String name() {
    return "lazy";
  }

  @Override
  public Writer write(OutputStream out, Context context) {
    return this;
  }

  @Override
  public ProofLog newLog() {
    ProofLog log =
        new ProofLog() {
          private final List<Runnable> steps = new ArrayList<>();

          @Override
          public void add(int[] literals, int size) {
            int[] copy = Arrays.copyOf(literals, size);
            steps.add(() -> checked.add(copy, size));
          }

          @Override
          public void delete(int[] literals, int size) {
            int[] copy = Arrays.copyOf(literals, size);
            steps.add(() -> checked.delete(copy, size));
          }

          @Override
          public void publish() {
            List<Runnable> due = List.copyOf(steps);
            steps.clear();
            due.forEach(Runnable::run);
          }
        };
    logs.add(log);
    return log;
  }

  @Override
  public void flush() {}

  @Override
  public void finish() {
    logs.forEach(ProofLog::publish);
  }
}
