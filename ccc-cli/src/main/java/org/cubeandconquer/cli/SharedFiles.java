package org.cubeandconquer.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cubeandconquer.cli.syntax.Grammar;
import org.cubeandconquer.cli.syntax.ManualPage;

/** Writes the archive's manual page and shell completion. The build calls it. */
public final class SharedFiles {
  private SharedFiles() {}

  /** Writes into the folder that the first argument names, for the release that the second does. */
  public static void main(String[] words) throws IOException {
    Path share = Path.of(words[0]);
    Grammar grammar = new Grammar("ccc " + words[1], Main.tools());
    write(share.resolve("man/man1"), "ccc.1", ManualPage.of(grammar));
    write(share.resolve("bash-completion/completions"), "ccc", grammar.completion());
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }
}
