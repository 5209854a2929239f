package org.cubeandconquer.cli.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;

/** The JSON of {@code --stats}. */
public final class StatsFile {
  /** It rises when a key goes or changes its meaning, and not when one is added. */
  private static final int VERSION = 1;

  private StatsFile() {}

  /** Writes one object, and leaves the stream open. */
  public static void write(Answer answer, RunFacts.Summary summary, OutputStream out)
      throws IOException {
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeStringField("result", answer.status().toString());
    if (!answer.reason().isEmpty()) {
      json.writeStringField("reason", answer.reason());
    }
    for (Map.Entry<String, Object> fact : summary.facts().entrySet()) {
      write(fact.getKey(), fact.getValue(), json);
    }
    json.writeObjectFieldStart("seconds");
    for (Map.Entry<String, Duration> step : summary.times().entrySet()) {
      json.writeNumberField(step.getKey(), step.getValue().toMillis() / 1000.0);
    }
    json.writeEndObject();
    json.writeObjectFieldStart("counts");
    for (Map.Entry<String, Long> count : summary.counts().asMap().entrySet()) {
      json.writeNumberField(count.getKey(), count.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static void write(String name, Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeObjectFieldStart(name);
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeObjectField(member.getKey().toString(), member.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeObjectField(name, value);
    }
  }
}
