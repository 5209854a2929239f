package org.cubeandconquer.cli.syntax;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.cli.print.Console;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The whole command line as picocli's model: it parses any line, and gives help and completion. */
public final class Grammar {
  static final String SUMMARY = "a SAT solver built on Concurrent Cube-and-Conquer";
  static final String FILES =
      "Input may be compressed with gzip, xz or bzip2, and - is standard input. "
          + "Output is compressed if its name ends in .gz, .xz or .bz2.";
  static final String EXIT_STATUS =
      "10 for SATISFIABLE, 20 for UNSATISFIABLE, 0 for UNKNOWN or VERIFIED, "
          + "1 for NOT VERIFIED or an error.";

  private final CommandLine root;

  /**
   * Builds the model.
   *
   * @param tools further commands
   */
  public Grammar(String version, List<Tool> tools) {
    CommandSpec spec = command("ccc", version);
    spec.usageMessage()
        .customSynopsis(Verb.SOLVE.synopsis(), "       ccc COMMAND ...")
        .description("CCC is " + SUMMARY + ".", FILES, "")
        .footer("", "'ccc COMMAND --help' lists a command's flags.", "Exit status: " + EXIT_STATUS);
    root = new CommandLine(spec);
    for (Verb verb : Verb.values()) {
      root.addSubcommand(verb.toString(), subcommand(verb, version));
    }
    for (Tool tool : tools) {
      root.addSubcommand(tool);
    }
    root.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  private static CommandSpec command(String name, String version) {
    return CommandSpec.create().name(name).version(version).mixinStandardHelpOptions(true);
  }

  private static CommandSpec subcommand(Verb verb, String version) {
    CommandSpec spec = command(verb.toString(), version);
    spec.usageMessage()
        .customSynopsis(verb.synopsis())
        .description(verb.summary(), "")
        .sortOptions(false);
    PositionalParamSpec.Builder operands =
        PositionalParamSpec.builder().index("*").type(List.class);
    operands.paramLabel(String.join(" ", verb.operands())).hideParamSyntax(true);
    operands
        .description(verb == Verb.MERGE ? "The shards' journals." : "- is standard input.")
        .hidden(verb.operands().isEmpty());
    spec.addPositional(operands.auxiliaryTypes(File.class).build());
    for (Flag flag : verb.flags()) {
      OptionSpec.Builder option =
          OptionSpec.builder(flag.names().toArray(new String[0])).description(flag.help());
      if (flag.takesValue()) {
        option.paramLabel(flag.label()).arity("1").type(List.class);
        // Completion offers files for options of this type.
        option.auxiliaryTypes(flag.takesPath() ? File.class : String.class);
      } else {
        option.type(boolean.class).arity("0");
      }
      spec.addOption(option.build());
    }
    return spec;
  }

  CommandLine root() {
    return root;
  }

  /** Returns the general help. */
  public String help() {
    return root.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  /** Returns the completion script for bash and zsh. */
  public String completion() {
    return AutoComplete.bash("ccc", root);
  }

  /** Returns whether a word names a command. */
  public boolean hasCommand(String word) {
    return root.getSubcommands().containsKey(word);
  }

  /** Runs a tool or prints the general help or the version, and returns the exit status. */
  public int execute(List<String> words, Console console) throws IOException {
    ParseResult parsed = parsed(words);
    if (printedHelp(parsed, console)) {
      return 0;
    }
    return ((Tool) parsed.subcommand().commandSpec().userObject()).run(console);
  }

  /** Returns the meaning of words that start with a command, or null once help has been printed. */
  public @Nullable Arguments parse(List<String> words, Console console) throws IOException {
    ParseResult parsed = parsed(words);
    if (printedHelp(parsed, console)) {
      return null;
    }
    ParseResult command = parsed.subcommand();
    Verb verb = requireNonNull(Verb.named(command.commandSpec().name()));
    Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
    for (Flag flag : verb.flags()) {
      OptionSpec given = command.matchedOption(flag.toString());
      if (given != null) {
        values.put(flag, flag.takesValue() ? given.originalStringValues() : List.of());
      }
    }
    PositionalParamSpec operands = command.commandSpec().positionalParameters().get(0);
    return new Arguments(verb, operands.originalStringValues(), values);
  }

  private ParseResult parsed(List<String> words) {
    try {
      return root.parseArgs(words.toArray(new String[0]));
    } catch (ParameterException e) {
      throw explain(e);
    }
  }

  private boolean printedHelp(ParseResult parsed, Console console) throws IOException {
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        console.text(command.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return true;
      }
      if (command.isVersionHelpRequested()) {
        console.line(root.getCommandSpec().version()[0]);
        return true;
      }
    }
    return false;
  }

  /** Returns picocli's complaint as one line with a way forward. */
  private static UsageException explain(ParameterException complaint) {
    String help =
        "see '" + complaint.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (complaint instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      help = "try " + String.join(" or ", unmatched.getSuggestions()) + ", or " + help;
    }
    return new UsageException(complaint.getMessage() + ": " + help);
  }
}
