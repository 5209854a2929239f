package org.cubeandconquer.conquer.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.SolverException;

/** Reads what the program printed. Anything but one clear answer is an error. */
final class Reply {
  static final int SATISFIABLE = 10;
  static final int UNSATISFIABLE = 20;

  private static final int LONGEST_QUOTE = 200;

  private final Command command;
  private final int variables;
  private final List<String> answers = new ArrayList<>();
  private final BitSet trueVariables = new BitSet();
  private boolean hasValues;

  private Reply(Command command, int variables) {
    this.command = command;
    this.variables = variables;
  }

  /** Returns the program's model, or nothing if it refuted the formula. */
  static Optional<Model> read(Command command, int status, Workspace workspace, int variables)
      throws IOException {
    Reply reply = new Reply(command, variables);
    try (BufferedReader in =
        Files.newBufferedReader(workspace.output(), StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        reply.take(line);
      }
    }
    if (reply.says("UNSATISFIABLE")
        && !reply.hasValues
        && (status == UNSATISFIABLE || status == 0)) {
      return Optional.empty();
    }
    if (reply.says("SATISFIABLE") && (status == SATISFIABLE || status == 0)) {
      if (!reply.hasValues) {
        throw new SolverException(
            command + " printed no model; drop the flag that turns its v lines off");
      }
      return Optional.of(Model.of(variables, reply.trueVariables));
    }
    String said =
        reply.answers.isEmpty() ? "no s line" : quote("s " + String.join(", s ", reply.answers));
    throw new SolverException(
        command
            + " gave no clear answer: it printed "
            + said
            + " and ended with status "
            + status
            + complaint(workspace));
  }

  private boolean says(String answer) {
    return answers.equals(List.of(answer));
  }

  private void take(String line) {
    if (line.startsWith("s ")) {
      answers.add(line.substring(2).strip());
    } else if (line.startsWith("v ")) {
      hasValues = true;
      for (String word : line.substring(2).strip().split("\\s+", -1)) {
        takeValue(word);
      }
    }
  }

  private void takeValue(String word) {
    try {
      int literal = word.isEmpty() ? 0 : Integer.parseInt(word);
      if (literal > 0 && literal <= variables) {
        trueVariables.set(literal);
      }
    } catch (NumberFormatException e) {
      throw new SolverException(command + " printed " + quote(word) + " in its model", e);
    }
  }

  private static String complaint(Workspace workspace) throws IOException {
    try (InputStream in = Files.newInputStream(workspace.errors())) {
      String text = new String(in.readNBytes(LONGEST_QUOTE), StandardCharsets.UTF_8).strip();
      return text.isEmpty() ? "" : ", saying " + quote(text);
    }
  }

  private static String quote(String text) {
    return "'"
        + text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).replaceAll("\\p{Cntrl}+", " ")
        + "'";
  }
}
