package org.cubeandconquer.cli.syntax;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Renders the manual page in roff. */
public final class ManualPage {
  private final StringBuilder page = new StringBuilder();

  private ManualPage() {}

  /** Returns the page of a grammar. */
  public static String of(Grammar grammar) {
    return new ManualPage().render(grammar.root());
  }

  private String render(CommandLine root) {
    page.append(".TH CCC 1 \"\" \"").append(root.getCommandSpec().version()[0]).append("\"\n");
    line(".SH NAME", "ccc - " + Grammar.SUMMARY);
    line(".SH SYNOPSIS", Verb.SOLVE.synopsis());
    line(".br", "ccc COMMAND ...");
    line(".SH DESCRIPTION", Grammar.FILES);
    page.append(".SH COMMANDS\n");
    for (CommandLine command : root.getSubcommands().values()) {
      command(command.getCommandSpec());
    }
    page.append(".SH SHARED FLAGS\n");
    for (Flag flag : Flag.shared()) {
      flag(flag);
    }
    line(".SH EXIT STATUS", Grammar.EXIT_STATUS);
    page.append(".SH ENVIRONMENT\n");
    item("JAVA_HOME", "The Java to run, version 17 or later. The default is the one on the PATH.");
    item("JAVA_OPTS", "More options for the JVM, such as -Xmx32g for a heap of 32 GB.");
    item("CCC_CACHE", "The folder for the class data that speeds up the start.");
    return page.toString();
  }

  private void command(CommandSpec command) {
    Verb verb = Verb.named(command.name());
    line(".SS", verb != null ? verb.synopsis() : command.qualifiedName());
    line(".PP", String.join(" ", command.usageMessage().description()));
    if (verb != null) {
      verb.ownFlags().forEach(this::flag);
      return;
    }
    for (OptionSpec option : command.options()) {
      String label = option.arity().max() > 0 ? " " + option.paramLabel() : "";
      item(String.join(", ", option.names()) + label, String.join(" ", option.description()));
    }
  }

  private void flag(Flag flag) {
    item(String.join(", ", flag.names()) + " " + flag.label(), flag.help());
  }

  private void item(String term, String meaning) {
    line(".TP\n.B", term);
    page.append(escaped(meaning));
  }

  private void line(String request, String text) {
    page.append(request).append('\n').append(escaped(text));
  }

  /** A line that starts with a dot or a quote would be a request. */
  private static String escaped(String text) {
    String guard = text.startsWith(".") || text.startsWith("'") ? "\\&" : "";
    return guard + text.strip().replace("\\", "\\e").replace("-", "\\-") + "\n";
  }
}
