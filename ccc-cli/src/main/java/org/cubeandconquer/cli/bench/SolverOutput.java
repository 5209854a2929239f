package org.cubeandconquer.cli.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.cli.bench.process.Measurement;
import org.cubeandconquer.cli.files.SolutionFile;

/** What a solver printed. */
final class SolverOutput {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;
  private static final Pattern ANSWER = Pattern.compile("(?:s\\s+)?(UN)?SATISFIABLE\\s*");
  private static final Pattern VALUES = Pattern.compile("v\\s");
  private static final Pattern PROPAGATIONS =
      Pattern.compile("(?:c\\s+)?propagations[\\s:]+(\\d{1,18})\\b");

  /** The answers that it gave, each as its exit status. */
  private final Set<Integer> answers = new HashSet<>();

  private final ByteArrayOutputStream values = new ByteArrayOutputStream();
  private final RunCounts counts = new RunCounts();
  private long propagations;

  SolverOutput(Path output) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(output, ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Matcher answer = ANSWER.matcher(line);
        Matcher count = PROPAGATIONS.matcher(line);
        if (VALUES.matcher(line).lookingAt()) {
          values.writeBytes((line + "\n").getBytes(ISO_8859_1));
        } else if (answer.matches()) {
          answers.add(answer.group(1) == null ? SATISFIABLE : UNSATISFIABLE);
        } else {
          counts.readLine(line);
          propagations = count.lookingAt() ? Long.parseLong(count.group(1)) : propagations;
        }
      }
    }
  }

  RunCounts counts() {
    return counts;
  }

  /** Returns the last count of propagations, or 0. */
  long propagations() {
    return propagations;
  }

  /** Judges what was printed together with how the process ended. */
  BenchOutcome judge(Measurement measurement, Formula formula) throws IOException {
    if (measurement.timedOut()) {
      return BenchOutcome.TIMEOUT;
    }
    Set<Integer> claims = new HashSet<>(answers);
    if (measurement.status() == SATISFIABLE || measurement.status() == UNSATISFIABLE) {
      claims.add(measurement.status());
    } else if (measurement.status() != 0) {
      return BenchOutcome.ERROR;
    }
    if (claims.size() != 1) {
      return claims.isEmpty() ? BenchOutcome.UNKNOWN : BenchOutcome.WRONG;
    }
    if (claims.contains(UNSATISFIABLE)) {
      return BenchOutcome.UNSAT;
    }
    if (values.size() == 0) {
      return BenchOutcome.SAT_UNCHECKED;
    }
    return satisfies(formula) ? BenchOutcome.SAT : BenchOutcome.WRONG;
  }

  private boolean satisfies(Formula formula) throws IOException {
    try {
      Model model = SolutionFile.read(new ByteArrayInputStream(values.toByteArray()));
      return formula.firstFalsified(model).isEmpty();
    } catch (InputException notAModel) {
      return false;
    }
  }
}
