package io.praxee.web.internal.forms;

import io.praxee.web.internal.text.Encodings;
import io.praxee.web.internal.text.MediaTypes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds one field in the first bytes of a form, which the binder reads properly once it is routed.
 */
final class FormStart {
  private static final Pattern BOUNDARY =
      Pattern.compile("(?i);\\s*boundary=(?:\"([^\"]+)\"|([^;\\s]+))");

  private final String name;
  private final Pattern disposition;

  FormStart(String name) {
    this.name = name;
    disposition =
        Pattern.compile(
            "(?m)^(?i:Content-Disposition: *form-data; *name)=(\"?)"
                + Pattern.quote(name)
                + "\\1 *$");
  }

  /**
   * Returns the field's last value.
   *
   * @param whole whether the bytes are all of the body, so that its last field is not cut off
   */
  Optional<String> find(String contentType, byte[] start, boolean whole) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    if (MediaTypes.essence(contentType).equals(MediaTypes.FORM)) {
      return inPairs(whole ? text : text.substring(0, text.lastIndexOf('&') + 1));
    }
    Matcher boundary = BOUNDARY.matcher(contentType);
    return boundary.find()
        ? inParts(
            "\r\n" + text,
            "\r\n--" + Objects.requireNonNullElse(boundary.group(1), boundary.group(2)))
        : Optional.empty();
  }

  private Optional<String> inPairs(String text) {
    return Arrays.stream(text.split("&", -1))
        .map(pair -> pair.split("=", 2))
        .filter(pair -> pair.length == 2 && Encodings.formDecode(pair[0]).equals(name))
        .map(pair -> Encodings.formDecode(pair[1]))
        .reduce((earlier, later) -> later);
  }

  private Optional<String> inParts(String text, String delimiter) {
    String found = null;
    int start = text.indexOf(delimiter);
    while (start >= 0) {
      int end = text.indexOf(delimiter, start + delimiter.length());
      String part = end < 0 ? "" : text.substring(start + delimiter.length(), end);
      int blank = part.indexOf("\r\n\r\n");
      if (blank >= 0 && disposition.matcher(part.substring(0, blank)).find()) {
        found = part.substring(blank + 4);
      }
      start = end;
    }
    return Optional.ofNullable(found);
  }
}
