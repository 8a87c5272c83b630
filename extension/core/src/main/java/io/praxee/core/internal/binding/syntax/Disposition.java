package io.praxee.core.internal.binding.syntax;

import io.praxee.Doc;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The name and the file name in a {@code Content-Disposition}. Browsers do not escape backslashes
 * there, so the rules for other headers do not apply.
 */
public record Disposition(@Nullable String name, @Nullable String sentFileName) {
  @Doc("The characters of an uploaded file's name. A longer one is shortened.")
  private static final int LONGEST_FILE_NAME = 255;

  public static Disposition parse(String header) {
    Map<String, String> parameters = new HashMap<>();
    int at = header.indexOf(';');
    while (at >= 0) {
      int equals = header.indexOf('=', at);
      if (equals < 0) {
        break;
      }
      String key =
          header
              .substring(header.lastIndexOf(';', equals) + 1, equals)
              .strip()
              .toLowerCase(Locale.ROOT);
      StringBuilder value = new StringBuilder();
      at = header.indexOf(';', value(header, equals + 1, value));
      parameters.putIfAbsent(key, value.toString());
    }
    String plain = parameters.get("filename");
    String fileName =
        extended(parameters.getOrDefault("filename*", ""))
            .orElse(plain == null ? null : plain.replace("%22", "\""));
    return new Disposition(parameters.get("name"), fileName);
  }

  /** Reads one value, and returns where it ends. */
  private static int value(String header, int from, StringBuilder value) {
    int at = from;
    while (at < header.length() && header.charAt(at) == ' ') {
      at++;
    }
    if (!header.startsWith("\"", at)) {
      int semicolon = header.indexOf(';', at);
      int end = semicolon < 0 ? header.length() : semicolon;
      value.append(header.substring(at, end).strip());
      return end;
    }
    for (at++; at < header.length() && header.charAt(at) != '"'; at++) {
      if (header.startsWith("\\\\", at)
          || (header.startsWith("\\\"", at) && at + 2 < header.length())) {
        at++;
      }
      value.append(header.charAt(at));
    }
    return at;
  }

  /** Reads RFC 8187's {@code UTF-8''na%C3%AFve.txt}. */
  private static Optional<String> extended(String value) {
    String[] parts = value.split("'", 3);
    if (parts.length < 3) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          URLDecoder.decode(parts[2].replace("+", "%2B"), Charset.forName(parts[0])));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** Returns a name that cannot lead out of a folder. */
  public String safeFileName() {
    String sent = Objects.requireNonNullElse(sentFileName, "");
    String base = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1);
    int[] kept = base.codePoints().filter(c -> !Character.isISOControl(c)).toArray();
    int length = Math.min(kept.length, LONGEST_FILE_NAME);
    String safe = new String(kept, kept.length - length, length).strip();
    return safe.equals(".") || safe.equals("..") ? "" : safe;
  }
}
