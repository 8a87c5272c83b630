package io.praxee.tck.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Format;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A format of the application: a {@code key: value} on each line. */
@ApplicationScoped
public class Lines implements Format.Reader, Format.Writer {
  @Override
  public String name() {
    return "lines";
  }

  @Override
  public String mediaType() {
    return "text/x-lines";
  }

  @Override
  public Object read(byte[] body, Charset charset) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String line : new String(body, charset).lines().toList()) {
      String[] halves = line.split(": ", 2);
      if (halves.length < 2) {
        throw new IllegalArgumentException("A line has no colon.");
      }
      values.put(halves[0], halves[1]);
    }
    return values;
  }

  @Override
  public void write(@Nullable Object value, OutputStream out) throws IOException {
    Map<?, ?> values =
        value instanceof Map<?, ?> map ? map : Map.of("value", String.valueOf(value));
    for (Map.Entry<?, ?> entry : values.entrySet()) {
      out.write((entry.getKey() + ": " + entry.getValue() + "\n").getBytes(UTF_8));
    }
  }
}
