package org.cubeandconquer.cli.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The counts that one run reported. Of two with one name, the later holds. */
final class RunCounts {
  /** Bounds what is kept of a solver whose lines of progress each look like a new count. */
  private static final int MOST_PRINTED = 1000;

  private static final String NAME = "([A-Za-z][\\w .-]{0,59}?)";
  private static final String NUMBER = "(\\d{1,30}(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?)";

  /** As in {@code c conflicts: 72 (28754 /sec)}. */
  private static final Pattern WITH_COLON =
      Pattern.compile("c\\s+" + NAME + "\\s*:\\s*" + NUMBER + "(?:\\s|$)");

  /** As in the table that ends our own runs: two spaces or more, and nothing after the number. */
  private static final Pattern ALIGNED = Pattern.compile("c " + NAME + "  +" + NUMBER + "$");

  private final Map<String, BigDecimal> counts = new TreeMap<>();

  Map<String, BigDecimal> asMap() {
    return counts;
  }

  /** Takes the count on a line of output, if it has one. */
  void readLine(String line) {
    Matcher count = WITH_COLON.matcher(line);
    if (count.lookingAt() || count.usePattern(ALIGNED).lookingAt()) {
      String name = CountsFile.spelled(count.group(1));
      if (counts.size() < MOST_PRINTED || counts.containsKey(name)) {
        counts.put(name, new BigDecimal(count.group(2)));
      }
    }
  }

  /** Takes the counts of a file that our {@code --stats} wrote. Any other file has none. */
  void readStats(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isNumeric() && "counts".equals(objectName(json))) {
          counts.put(CountsFile.spelled(json.currentName()), json.getDecimalValue());
        }
      }
    } catch (JsonProcessingException | CharConversionException notOurs) {
      // Another solver's --stats may take no file, and then the formula comes after it.
    }
  }

  /** Returns the key of the object that the parser is in, or nothing. */
  private static String objectName(JsonParser json) {
    return json.getParsingContext().inObject()
        ? String.valueOf(json.getParsingContext().getParent().getCurrentName())
        : "";
  }
}
