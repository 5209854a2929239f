package org.cubeandconquer.cli.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual command line, which is words and well-formed flags, without picocli: loading that
 * takes longer than starting the JVM. All else, help and errors included, is left to {@link
 * Grammar}.
 */
public final class PlainLine {
  private PlainLine() {}

  /** Returns whether a first word could be a command that {@link Verb} does not have. */
  public static boolean mayNameTool(String word) {
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      if (letter < 'a' || letter > 'z') {
        return false;
      }
    }
    return Verb.named(word) == null;
  }

  /** Returns the words with the command first: the one among them, or else {@code solve}. */
  public static List<String> withVerbFirst(List<String> words) {
    int at = 0;
    while (at < words.size() && isFlag(words.get(at)) && !words.get(at).equals("--")) {
      at += takesValue(words.get(at)) ? 2 : 1;
    }
    List<String> ordered = new ArrayList<>(words);
    boolean named = at < words.size() && Verb.named(words.get(at)) != null;
    ordered.add(0, named ? ordered.remove(at) : Verb.SOLVE.toString());
    return ordered;
  }

  /** Returns the meaning of words that start with a command, or null if they are not plain. */
  public static @Nullable Arguments parse(List<String> words) {
    Verb verb = requireNonNull(Verb.named(words.get(0)));
    List<String> operands = new ArrayList<>();
    Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
    Iterator<String> rest = words.listIterator(1);
    while (rest.hasNext()) {
      String word = rest.next();
      if (!isFlag(word)) {
        operands.add(word);
        continue;
      }
      int equals = word.startsWith("--") ? word.indexOf('=') : -1;
      Flag flag = verb.flag(equals < 0 ? word : word.substring(0, equals));
      if (flag == null || (equals >= 0 && !flag.takesValue())) {
        return null;
      }
      values.putIfAbsent(flag, new ArrayList<>());
      if (flag.takesValue()) {
        String value = equals >= 0 ? word.substring(equals + 1) : rest.hasNext() ? rest.next() : "";
        if (value.isEmpty() || isFlag(value)) {
          return null;
        }
        requireNonNull(values.get(flag)).add(value);
      }
    }
    return new Arguments(verb, operands, values);
  }

  private static boolean isFlag(String word) {
    return word.startsWith("-") && word.length() > 1;
  }

  private static boolean takesValue(String name) {
    for (Flag flag : Flag.values()) {
      if (flag.names().contains(name)) {
        return flag.takesValue();
      }
    }
    return false;
  }
}
