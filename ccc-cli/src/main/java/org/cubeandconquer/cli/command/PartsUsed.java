package org.cubeandconquer.cli.command;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;
import org.cubeandconquer.cli.syntax.Verb;
import org.cubeandconquer.engine.Kind;

/** The providers that a command has used, and the user's choices that it has not. Thread-safe. */
final class PartsUsed {
  /** The kinds that the command calls itself, and of which the engine says nothing. */
  private static final Set<String> OWN_KINDS = Set.of("format", "compression", "checker");

  private final SetMultimap<String, String> used = LinkedHashMultimap.create();

  /** Why the engine had no use for a choice, by {@code KIND.NAME} or {@code KIND.NAME.OPTION}. */
  private final Map<String, String> sentences = new LinkedHashMap<>();

  synchronized void used(String kind, String provider) {
    used.put(kind, provider);
  }

  synchronized void unused(String choice, String sentence) {
    sentences.put(choice, sentence);
  }

  /** Returns the providers of each kind, with commas between them, in the order of their use. */
  synchronized Map<String, String> byKind() {
    Map<String, String> names = new LinkedHashMap<>();
    for (Kind<?> kind : Kind.all()) {
      if (used.containsKey(kind.name())) {
        names.put(kind.name(), String.join(",", used.get(kind.name())));
      }
    }
    return names;
  }

  /** Returns a sentence on each choice that none of the command's calls has used. */
  synchronized List<String> warnings(Invocation invocation) {
    Map<String, String> all = new LinkedHashMap<>(sentences);
    boolean callsEngine = invocation.verb() != Verb.CHECK && invocation.verb() != Verb.EXTEND;
    for (Map.Entry<Flag, String> given : invocation.values().entries()) {
      Flag flag = given.getKey();
      if (flag == Flag.SET || flag.kind() != null) {
        String choice =
            flag == Flag.SET
                ? given.getValue().split("=", 2)[0]
                : flag.kind() + "." + invocation.text(flag);
        String[] words = choice.split("\\.", 3);
        if (OWN_KINDS.contains(words[0]) || !callsEngine) {
          String subject =
              flag == Flag.SET
                  ? "the option " + choice
                  : "the " + words[0] + " provider '" + words[1] + "'";
          all.put(
              choice,
              subject + " was not used, since this run needed no such " + words[0] + " provider");
        }
      }
    }
    all.keySet().removeIf(this::isUsed);
    return List.copyOf(all.values());
  }

  private boolean isUsed(String choice) {
    String[] words = choice.split("\\.", 3);
    return used.containsEntry(words[0], words[1]);
  }
}
