package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.cli.print.Ledger;
import org.cubeandconquer.cli.progress.Meter;
import org.cubeandconquer.cli.progress.ProgressLine;
import org.cubeandconquer.cli.report.Recording;
import org.cubeandconquer.cli.report.RunReport;
import org.cubeandconquer.cli.syntax.Arguments;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Verb;
import org.jspecify.annotations.Nullable;

/** Passes the solver's events to those that the flags ask for: the user and the report. */
final class Audience implements RunListener {
  private final List<RunListener> listeners = new ArrayList<>();
  private final Console console;
  private final Ledger ledger;
  private @Nullable ProgressLine line;
  private @Nullable Recording recording;

  Audience(Arguments arguments, Console console, Ledger ledger, IntSupplier terminalWidth) {
    this.console = console;
    this.ledger = ledger;
    if (!arguments.has(Flag.QUIET)) {
      Meter meter = new Meter(System::nanoTime);
      line = new ProgressLine(meter, console, terminalWidth);
      listeners.add(meter);
    }
    if (arguments.has(Flag.REPORT)) {
      recording = new Recording(System::nanoTime, arguments.verb() == Verb.CUBE);
      listeners.add(recording);
    }
  }

  boolean isEmpty() {
    return listeners.isEmpty();
  }

  /** Shows the progress line, if that is due. */
  void refresh() {
    if (line != null) {
      try {
        line.refresh(ledger.openPhase());
      } catch (OutOfMemoryError e) {
        // The work that filled the heap meets this too, and says what it means for the run.
      }
    }
  }

  /** Leaves all further events out of the report. */
  void endRecording() {
    if (recording != null) {
      recording.end();
    }
  }

  /** Returns the page of {@code --report}, which must have been given. */
  String page(Answer answer, Ledger.Summary summary) {
    return RunReport.page(answer, summary, Objects.requireNonNull(recording));
  }

  @Override
  public void phase(Phase phase) {
    for (RunListener listener : listeners) {
      listener.phase(phase);
    }
  }

  @Override
  public void progress(Progress progress) {
    for (RunListener listener : listeners) {
      listener.progress(progress);
    }
  }

  @Override
  public void worked(int worker, Approach approach, Phase phase, long nanos) {
    for (RunListener listener : listeners) {
      listener.worked(worker, approach, phase, nanos);
    }
  }

  @Override
  public void cutOff(CubeEvent event) {
    for (RunListener listener : listeners) {
      listener.cutOff(event);
    }
  }

  @Override
  public void refuted(CubeEvent event) {
    for (RunListener listener : listeners) {
      listener.refuted(event);
    }
  }

  @Override
  public void notice(String sentence) {
    for (RunListener listener : listeners) {
      listener.notice(sentence);
    }
    try {
      console.comment(sentence);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
