package org.cubeandconquer.engine;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cubeandconquer.engine.run.SerialListener;

/** The providers that one call has used, so that nothing the user named is ignored in silence. */
final class Usage {
  /** The kinds that a front end calls itself, and so must answer for. */
  private static final Set<Kind<?>> OF_FRONT_END =
      Set.of(Kind.FORMAT, Kind.COMPRESSION, Kind.CHECKER);

  /**
   * A provider that the user chose, or whose option the user set.
   *
   * @param option empty if the provider was chosen
   */
  record Choice(Kind<?> kind, String provider, String option) {
    String key() {
      return kind + "." + provider + (option.isEmpty() ? "" : "." + option);
    }

    String words() {
      return option.isEmpty()
          ? "the " + kind + " provider '" + provider + "'"
          : "the option " + key();
    }
  }

  private record Use(Kind<?> kind, String provider) {}

  final SerialListener listener;
  private final Set<Use> uses = ConcurrentHashMap.newKeySet();
  private final Set<Kind<?>> expected = ConcurrentHashMap.newKeySet();

  Usage(SerialListener listener) {
    this.listener = listener;
  }

  /** Returns the usage of what is called outside a job, of which nobody hears. */
  static Usage unheard() {
    return new Usage(new SerialListener(null));
  }

  void note(Kind<?> kind, String provider) {
    if (uses.add(new Use(kind, provider))) {
      listener.tell(to -> to.used(kind.name(), provider));
    }
  }

  /** Notes a kind that the call is sure to use, unless the answer comes before its turn. */
  void expect(Kind<?> kind) {
    expected.add(kind);
  }

  /** Tells the listener of each choice that had no effect, and why. */
  void report(List<Choice> choices, Settings settings) {
    for (Choice choice : choices) {
      if (OF_FRONT_END.contains(choice.kind)
          || uses.contains(new Use(choice.kind, choice.provider))) {
        continue;
      }
      if (!expected.contains(choice.kind) || !settings.isInEffect(choice.kind, choice.provider)) {
        String sentence = choice.words() + " was not used, since " + reason(choice.kind);
        listener.tell(to -> to.unused(choice.key(), sentence));
      } else if (choice.option.isEmpty() && !settings.isUsual(choice.kind, choice.provider)) {
        listener.notice("the run ended before " + choice.words() + " had its turn");
      }
    }
  }

  private String reason(Kind<?> kind) {
    List<String> others =
        uses.stream().filter(use -> use.kind == kind).map(Use::provider).sorted().toList();
    return others.isEmpty()
        ? "this run needed no " + kind + " provider"
        : "this run's " + kind + " provider was '" + String.join(",", others) + "'";
  }
}
