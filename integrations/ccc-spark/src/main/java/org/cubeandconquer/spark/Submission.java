package org.cubeandconquer.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.Outcome;

/** One run of the command, from its arguments to its exit status. */
final class Submission {
  private static final int ERROR = 1;
  private static final Set<Flag> OF_A_JOB = Set.of(Flag.TIME_LIMIT, Flag.QUIET, Flag.NO_MODEL);

  private final Printer printer;
  private final BooleanSupplier signalled;

  Submission(Printer printer, BooleanSupplier signalled) {
    this.printer = printer;
    this.signalled = signalled;
  }

  int run(String... words) {
    Path file = null;
    try {
      Arguments arguments = new Arguments(words);
      if (arguments.has(Flag.HELP)) {
        printer.text(Flag.usage());
        return 0;
      }
      if (arguments.has(Flag.QUIET)) {
        printer.silenceComments();
      }
      file = arguments.file();
      return Files.isDirectory(file) ? runJob(arguments) : solve(arguments);
    } catch (IllegalArgumentException
        | SolverException
        | JournalException
        | UncheckedIOException e) {
      printer.error(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      printer.error(file + ": " + reason(e));
    } catch (OutOfMemoryError e) {
      printer.error("the driver is out of memory; give spark-submit more --driver-memory");
    }
    return ERROR;
  }

  private int runJob(Arguments arguments) {
    for (Flag flag : Flag.values()) {
      if (arguments.has(flag) && !OF_A_JOB.contains(flag)) {
        throw new IllegalArgumentException(
            flag + " is not for a job, which keeps what 'ccc job plan' was given");
      }
    }
    try {
      return new JobSubmission(arguments.file(), printer)
          .run(arguments.limits().withCancellation(signalled), !arguments.has(Flag.NO_MODEL));
    } catch (IOException e) {
      printer.error(String.valueOf(e.getMessage()));
      return ERROR;
    }
  }

  private int solve(Arguments arguments) throws IOException {
    Limits limits = arguments.limits().withCancellation(signalled);
    Ccc ccc = arguments.solver(printer);
    Formula formula = ccc.read(arguments.file());
    printer.comment(formula.variables() + " variables, " + formula.clauses() + " clauses");
    Result result;
    try {
      Outcome outcome = ccc.solve(formula, limits);
      printer.summary(outcome);
      result = outcome.result();
    } catch (SolverException e) {
      // A signal stops Spark too, whose jobs may fail before the run has noticed it.
      if (!signalled.getAsBoolean()) {
        throw e;
      }
      result = new Result.Unknown(Result.Reason.CANCELLED);
    }
    return printer.answer(result, !arguments.has(Flag.NO_MODEL));
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "cannot read: No such file or directory";
    } else if (e instanceof AccessDeniedException) {
      return "cannot read: Permission denied";
    }
    return (e instanceof InputException ? "" : "cannot read: ") + e.getMessage();
  }
}
