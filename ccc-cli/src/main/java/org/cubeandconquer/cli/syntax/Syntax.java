package org.cubeandconquer.cli.syntax;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** Reads a command line. Commons CLI does the parsing: picocli would add 0.1 s to every start. */
public final class Syntax {
  private Syntax() {}

  /**
   * Returns what the words ask for, which is complete unless it is help or the version.
   *
   * @param hasInput tells whether standard input can stand in for a file that is not named
   */
  public static Invocation parse(List<String> words, BooleanSupplier hasInput) {
    for (String word : words) {
      // Java has put this character for each byte that it could not decode.
      if (word.contains("\ufffd") && !new File(word).exists()) {
        throw new UsageException(
            "'" + word + "' is not in this locale's encoding: rename the file, or set LC_ALL");
      }
    }
    List<String> rest = new ArrayList<>(words);
    joinCandidates(rest);
    Verb verb = takeVerb(rest);
    CommandLine line = split(verb, rest);
    ListMultimap<Flag, String> values = LinkedListMultimap.create();
    for (Option option : line.getOptions()) {
      Flag flag =
          Iterables.find(verb.flags(), f -> f.longName().equals("--" + option.getLongOpt()));
      values.put(flag, option.getValue(""));
    }
    Invocation invocation = new Invocation(verb, new ArrayList<>(line.getArgList()), values);
    if (!invocation.has(Flag.HELP) && !invocation.has(Flag.VERSION)) {
      complete(invocation, hasInput);
    }
    return invocation;
  }

  /** A candidate is made of flags, which the parser would otherwise take for the command's own. */
  private static void joinCandidates(List<String> words) {
    for (int at = 0; at + 1 < words.size(); at++) {
      if (words.get(at).equals(Flag.CANDIDATE.toString())) {
        words.set(at, words.get(at) + "=" + words.remove(at + 1));
      }
    }
  }

  /** Removes the command, which flags may precede, and returns it. The default is to solve. */
  private static Verb takeVerb(List<String> words) {
    int at = 0;
    while (at < words.size() && words.get(at).matches("--?[^-].*")) {
      String name = words.get(at);
      at +=
          Stream.of(Flag.values()).anyMatch(f -> f.names.contains(name) && !f.label.isEmpty())
              ? 2
              : 1;
    }
    String word = at < words.size() ? words.get(at) : "";
    String next = at + 1 < words.size() ? words.get(at + 1) : "";
    // A formula may be called job, and its proof anything.
    boolean ofAJob =
        word.equals("job")
            && (!new File(word).isFile()
                || (next.matches("plan|work|status") && words.size() > at + 2));
    String name = ofAJob ? word + " " + next : word;
    for (Verb verb : Verb.values()) {
      if (verb.toString().equals(name.equals("optimise") ? "optimize" : name)) {
        words.subList(at, at + (ofAJob ? 2 : 1)).clear();
        return verb;
      }
    }
    if (ofAJob) {
      throw new UsageException("ccc job takes plan, work or status: see 'ccc job plan --help'");
    }
    return Verb.SOLVE;
  }

  private static CommandLine split(Verb verb, List<String> words) {
    Options options = new Options();
    for (Flag flag : verb.flags()) {
      String letter = flag.names.size() > 1 ? flag.toString().substring(1) : null;
      options.addOption(letter, flag.longName().substring(2), !flag.label.isEmpty(), flag.help);
    }
    String help = "see 'ccc " + verb + " --help'";
    try {
      return DefaultParser.builder()
          .setAllowPartialMatching(false)
          .setStripLeadingAndTrailingQuotes(false)
          .get()
          .parse(options, words.toArray(new String[0]));
    } catch (MissingArgumentException e) {
      throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value: " + help);
    } catch (UnrecognizedOptionException e) {
      List<String> alike = options.getMatchingOptions(Ascii.truncate(e.getOption(), 5, ""));
      String hint = alike.isEmpty() ? "" : "try --" + String.join(" or --", alike) + ", or ";
      throw new UsageException("'" + e.getOption() + "' is no flag here: " + hint + help);
    } catch (ParseException e) {
      throw new UsageException(e.getMessage() + ": " + help);
    }
  }

  /** Fills in what may be left out, and refuses what is then missing or too much. */
  private static void complete(Invocation invocation, BooleanSupplier hasInput) {
    Verb verb = invocation.verb();
    List<String> operands = invocation.operands();
    List<String> needed = verb.operands.stream().filter(name -> !name.startsWith("[")).toList();
    if (operands.isEmpty() && needed.equals(List.of("FILE")) && hasInput.getAsBoolean()) {
      operands.add("-");
    }
    if (verb == Verb.SOLVE && operands.size() > 1) {
      takeProof(invocation);
    }
    if (operands.size() < needed.size()) {
      throw misuse(
          verb, needed.get(operands.size()).replaceAll("\\.\\.\\.|\\|.*", "") + " is missing");
    }
    if (operands.size() > verb.operands.size() && !verb.operands.toString().contains("...")) {
      throw misuse(verb, "'" + operands.get(verb.operands.size()) + "' is one argument too many");
    }
    Flag output = verb.output();
    boolean plansAgain = verb == Verb.JOB_PLAN && new File(operands.get(0)).isDirectory();
    if (output != null && !invocation.has(output) && !plansAgain) {
      throw misuse(verb, "-o is missing");
    }
  }

  /** The SAT Competition names the proof, or a folder for it, after the formula. */
  private static void takeProof(Invocation invocation) {
    List<String> operands = invocation.operands();
    if (operands.get(0).matches("[a-z]+") && !new File(operands.get(0)).exists()) {
      throw misuse(
          Verb.SOLVE, "'" + operands.get(0) + "' is none of the commands that 'ccc --help' lists");
    }
    if (invocation.has(Flag.PROOF)) {
      throw misuse(Verb.SOLVE, "'" + operands.get(1) + "' is one argument too many beside --proof");
    }
    if (operands.size() == 2) {
      String proof = operands.remove(1);
      invocation
          .values()
          .put(Flag.PROOF, new File(proof).isDirectory() ? proof + "/proof.out" : proof);
    }
  }

  private static UsageException misuse(Verb verb, String fault) {
    return new UsageException(fault + ". Usage: " + verb.synopsis());
  }
}
