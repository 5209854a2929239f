package org.cubeandconquer.cli.syntax;

import com.google.common.collect.Lists;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.cli.html.Templates;

/** Writes the archive's manual page and shell completion. The build calls it. */
public final class PackagedHelp {
  private PackagedHelp() {}

  /** Writes into the folder that the first argument names, for the release that the second does. */
  public static void main(String[] words) throws IOException {
    Map<String, ?> values =
        Map.of(
            "version",
            words[1],
            "summary",
            Help.SUMMARY,
            "files",
            Help.FILES,
            "status",
            Help.EXIT_STATUS,
            "verbs",
            Lists.transform(List.of(Verb.values()), PackagedHelp::describe),
            "shared",
            describe(Flag.SHARED));
    Mustache.Escaper roff = text -> text.replace("-", "\\-");
    write(Path.of(words[0], "man/man1/ccc.1"), Templates.fill("ccc.1", values, roff));
    write(
        Path.of(words[0], "bash-completion/completions/ccc"),
        Templates.fill("completion.bash", values, text -> text));
  }

  private static Map<String, ?> describe(Verb verb) {
    return Map.of(
        "name", verb,
        "synopsis", verb.synopsis(),
        "summary", verb.summary,
        "flags", describe(verb.ownFlags),
        "words", Lists.transform(verb.listedFlags(), flag -> String.join(" ", flag.names)));
  }

  private static List<?> describe(Collection<Flag> flags) {
    return flags.stream().map(flag -> Map.of("usage", flag.usage(), "help", flag.help)).toList();
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
