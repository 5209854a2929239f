package org.cubeandconquer.cli.command;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Compression;
import org.cubeandconquer.cli.files.FileException;
import org.cubeandconquer.cli.files.FormulaFiles;
import org.cubeandconquer.cli.files.Inputs;
import org.cubeandconquer.cli.files.OutputFile;
import org.cubeandconquer.cli.files.Outputs;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.cli.print.RunFacts;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.progress.ProgressTracker;
import org.cubeandconquer.cli.report.RunRecorder;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.cli.syntax.Verb;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CubeList;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Outcome;
import org.cubeandconquer.engine.job.GivenCubes;
import org.jspecify.annotations.Nullable;

/** What a command works with: its invocation, the solver, its files and the run's records. */
final class CommandJob implements AutoCloseable {
  final Invocation invocation;
  final Console console;
  final StopRequest stop;
  final RunFacts facts = new RunFacts();
  final PartsUsed parts = new PartsUsed();
  final ProgressTracker tracker = new ProgressTracker(System::nanoTime);
  final @Nullable RunRecorder recorder;
  final RunEvents events;
  final TimeLimit timeLimit;
  final Ccc ccc;
  final Inputs inputs;
  final Outputs outputs;
  final FormulaFiles formulas;

  /** Limits that end a call when the run is stopped. */
  final Limits limits;

  /** What the theory has given, if the user wants that written. */
  final Formula.Builder theoryClauses = Formula.builder();

  /** What the main input says about counting, once it has been read. */
  FormulaFiles.CountingNotes countingNotes = FormulaFiles.CountingNotes.NONE;

  /** Lines that end the output, and that {@code -q} does not drop. */
  volatile @Nullable String lastLine;

  CommandJob(Invocation invocation, Environment environment, String version) {
    this.invocation = invocation;
    console = environment.console();
    stop = environment.stop();
    limits = Limits.NONE.withCancellation(stop);
    timeLimit = new TimeLimit(invocation, environment);
    recorder =
        invocation.has(Flag.REPORT)
            ? new RunRecorder(
                System::nanoTime,
                invocation.verb() == Verb.CUBE || invocation.verb() == Verb.JOB_STATUS)
            : null;
    events = new RunEvents(tracker, recorder, console, parts);
    facts.put("release", version);
    facts.put("command", invocation.verb().toString());
    facts.put("file", invocation.operands().get(0));
    ccc = Configuration.solver(invocation, facts, events, theoryClauses::add);
    List<Compression> compressions = ccc.providers().all(Kind.COMPRESSION);
    inputs = new Inputs(environment.in(), compressions, stop);
    outputs = new Outputs(inputNames(invocation), journalNames(invocation), compressions);
    formulas =
        new FormulaFiles(ccc, inputs, invocation.has(Flag.FORCE), console::warning, parts::used);
  }

  private static List<String> inputNames(Invocation invocation) {
    List<String> names = new ArrayList<>(invocation.operands());
    if (invocation.has(Flag.CUBES)) {
      names.add(invocation.text(Flag.CUBES));
    }
    if (invocation.has(Flag.GIVEN_CLAUSES)) {
      names.add(invocation.text(Flag.GIVEN_CLAUSES));
    }
    if (Collections.frequency(names, Inputs.STANDARD) > 1) {
      throw new UsageException("standard input can be read only once: name a file for the other -");
    }
    return names;
  }

  private static List<String> journalNames(Invocation invocation) {
    List<String> names =
        invocation.verb() == Verb.MERGE
            ? invocation.operands()
            : invocation
                .values()
                .get(invocation.has(Flag.TAKE_OVER) ? Flag.TAKE_OVER : Flag.JOURNAL);
    if (names.contains("") || names.contains(Inputs.STANDARD)) {
      throw new UsageException("a journal is a folder: give its name");
    }
    return names;
  }

  boolean has(Flag flag) {
    return invocation.has(flag);
  }

  /** Returns the first operand, which is the main input. */
  String file() {
    return invocation.operands().get(0);
  }

  /** Returns the limits of a call whose result is written to a file, even at the time limit. */
  Limits limitsBeforeWriting() {
    Duration reading = facts.summary().times().getOrDefault("read", Duration.ZERO);
    return timeLimit.leavingTimeToWrite(limits, reading);
  }

  /** Returns whether the user broke the run off, which leaves every file as it was. */
  boolean isInterrupted() {
    return stop.reasonOr(Result.Reason.NOT_ATTEMPTED) == Result.Reason.CANCELLED;
  }

  /** Starts the file that a flag names, or returns null if the flag was not given. */
  @Nullable OutputFile output(Flag flag) throws IOException {
    if (!has(flag)) {
      return null;
    }
    String name = invocation.text(flag);
    OutputFile output = outputs.create(name, compression(flag));
    // A shell's pattern puts a formula here by accident.
    if (flag != Flag.OUTPUT && new File(name).isFile() && formulas.holdsFormula(name)) {
      throw new FileException(
          name,
          "this is a formula, which " + flag + " would replace: name another file, or delete it");
    }
    return output;
  }

  /** Returns the compression that the user chose for a flag's file, or null. */
  private @Nullable Compression compression(Flag flag) {
    if (!has(Flag.COMPRESSION) || flag == Flag.STATS || flag == Flag.REPORT) {
      return null;
    }
    Compression chosen = ccc.provider(Kind.COMPRESSION);
    parts.used(Kind.COMPRESSION.name(), chosen.name());
    return chosen;
  }

  /** Reads the main input, in the format that the user chose or else in the given one. */
  CubeList read(String format) throws IOException {
    CubeList list = new CubeList();
    facts.begin("read");
    countingNotes = formulas.read(file(), invocation.text(Flag.FORMAT, format), list);
    facts.end();
    Formula formula = list.formula();
    facts.put("variables", formula.variables());
    facts.put("clauses", formula.clauses());
    console.comment(Inputs.shown(file()) + ": " + size(formula));
    return list;
  }

  /** Reads the main input, which has clauses alone. */
  Formula readFormula() throws IOException {
    CubeList list = read("dimacs");
    if (list.cubes() > 0) {
      throw new FileException(file(), "this file has cubes: solve it with 'ccc conquer'");
    }
    return list.formula();
  }

  /** Reads the cubes of {@code --cubes}, which may be an iCNF file, and passes over its clauses. */
  GivenCubes readCubes() throws IOException {
    GivenCubes cubes = new GivenCubes();
    String name = invocation.text(Flag.CUBES);
    facts.begin("read");
    formulas.readCubes(name, cubes::add);
    facts.end();
    if (cubes.size() == 0) {
      throw new FileException(name, "there is no cube such as 'a 1 -2 0'");
    }
    console.comment(Inputs.shown(name) + ": " + Text.count(cubes.size(), "cube"));
    return cubes;
  }

  static String size(Formula formula) {
    return formula.variables() + " variables, " + formula.clauses() + " clauses";
  }

  /** Records what an outcome took, and returns it as an answer. */
  Answer answer(Outcome outcome) {
    outcome.times().forEach(facts::add);
    facts.add(outcome.statistics());
    outcome.verification().ifPresent(what -> facts.put("verified", what));
    return answer(outcome.result());
  }

  Answer answer(Result result) {
    if (result instanceof Result.Satisfiable satisfiable) {
      return Answer.satisfiable(satisfiable.model());
    }
    if (result instanceof Result.Unknown unknown) {
      Result.Reason reason = unknown.reason();
      return Answer.unknown(reason == Result.Reason.CANCELLED ? stop.reasonOr(reason) : reason);
    }
    return Answer.of(Status.UNSATISFIABLE);
  }

  /**
   * Returns the answer of a run that was stopped. A check must not then exit as one that passed.
   */
  Answer stopped() {
    Answer answer = Answer.unknown(stop.reasonOr(Result.Reason.CANCELLED));
    return invocation.verb() == Verb.CHECK ? answer.withStatus(Status.NOT_VERIFIED) : answer;
  }

  @Override
  public void close() {
    outputs.close();
  }
}
