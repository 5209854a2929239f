package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.cli.progress.ProgressTracker;
import org.cubeandconquer.cli.report.RunRecorder;
import org.jspecify.annotations.Nullable;

/** Passes the solver's events on to the progress line, the report and the console. */
final class RunEvents implements RunListener {
  private static final RunListener NOBODY = new RunListener() {};

  private final ProgressTracker tracker;
  private final Console console;
  private final PartsUsed parts;
  private RunListener report;

  RunEvents(
      ProgressTracker tracker, @Nullable RunRecorder report, Console console, PartsUsed parts) {
    this.tracker = tracker;
    this.report = report != null ? report : NOBODY;
    this.console = console;
    this.parts = parts;
  }

  /** Leaves all further events out of the report, so that it can be read while work goes on. */
  synchronized void endReport() {
    if (report instanceof RunRecorder recorder) {
      recorder.end();
    }
    report = NOBODY;
  }

  @Override
  public synchronized void phase(Phase phase) {
    tracker.phase(phase);
    report.phase(phase);
  }

  @Override
  public synchronized void progress(Progress progress) {
    tracker.progress(progress);
    report.progress(progress);
  }

  @Override
  public synchronized void worked(int worker, Approach approach, Phase phase, long nanos) {
    tracker.worked(worker, approach, phase, nanos);
    report.worked(worker, approach, phase, nanos);
  }

  @Override
  public synchronized void cutOff(CubeEvent event) {
    report.cutOff(event);
  }

  @Override
  public synchronized void refuted(CubeEvent event) {
    report.refuted(event);
  }

  @Override
  public void used(String kind, String provider) {
    parts.used(kind, provider);
  }

  @Override
  public void unused(String choice, String sentence) {
    parts.unused(choice, sentence);
  }

  @Override
  public void notice(String sentence) {
    synchronized (this) {
      report.notice(sentence);
    }
    try {
      console.comment(sentence);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
