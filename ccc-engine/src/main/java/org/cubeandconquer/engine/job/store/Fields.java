package org.cubeandconquer.engine.job.store;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lines of a name, a space and a value. A name may come several times. */
final class Fields {
  private final ListMultimap<String, String> values = LinkedListMultimap.create();

  static Fields read(BufferedReader in) throws IOException {
    Fields fields = new Fields();
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] sides = line.split(" ", 2);
      fields.add(sides[0], sides.length == 2 ? sides[1] : "");
    }
    return fields;
  }

  Fields add(String name, Object value) {
    String text = value.toString();
    checkArgument(text.lines().count() <= 1, "a job cannot keep a %s of several lines", name);
    values.put(name, text.lines().findFirst().orElse(""));
    return this;
  }

  void addPairs(String name, Map<String, String> pairs) {
    pairs.forEach((key, value) -> add(name, key + "=" + value));
  }

  void addSet(String name, @Nullable BitSet variables) {
    if (variables != null) {
      add(name, Dimacs.line(variables.stream().toArray()));
    }
  }

  List<String> all(String name) {
    return values.get(name);
  }

  String one(String name) {
    checkArgument(all(name).size() == 1, "it has no one line '%s'", name);
    return all(name).get(0);
  }

  double real(String name) {
    return Double.parseDouble(one(name));
  }

  Map<String, String> pairs(String name) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : all(name)) {
      String[] sides = pair.split("=", 2);
      checkArgument(sides.length == 2, "'%s' lacks its value", pair);
      pairs.put(sides[0], sides[1]);
    }
    return pairs;
  }

  @Nullable BitSet set(String name) {
    if (all(name).isEmpty()) {
      return null;
    }
    BitSet variables = new BitSet();
    Arrays.stream(Dimacs.parse(one(name))).map(Math::abs).forEach(variables::set);
    return variables;
  }

  @Override
  public String toString() {
    return values.entries().stream()
        .map(field -> field.getKey() + " " + field.getValue() + "\n")
        .collect(Collectors.joining());
  }
}
