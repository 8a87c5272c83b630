package io.praxee.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.client.internal.Content;
import io.praxee.client.internal.Headers;
import io.praxee.client.internal.Json;
import io.praxee.client.internal.Request;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.stream.Collectors;

/** Writes a request as a command for a POSIX shell. */
final class Curl {
  private static final int LONGEST_INLINE = 2_000;

  private Curl() {}

  static String of(Request request) {
    StringBuilder command =
        new StringBuilder("curl -i ")
            .append(request.verb().equals("HEAD") ? "--head" : "-X " + request.verb());
    command.append(' ').append(quoted(request.uri().toString()));
    request
        .headers()
        .forEach((name, value) -> command.append(" -H ").append(quoted(name + ": " + value)));
    Content content = request.content();
    if (content != null) {
      command
          .append(" -H ")
          .append(quoted("Content-Type: " + content.mediaType()))
          .append(' ')
          .append(body(content));
    }
    return command.toString();
  }

  /** What would not survive a terminal goes in a file, which stays for whoever reads the report. */
  private static String body(Content content) {
    try {
      byte[] bytes = content.bytes();
      String text = new String(bytes, UTF_8);
      if (Json.isJson(content.mediaType())) {
        text =
            text.chars()
                .mapToObj(c -> c < 127 ? Character.toString(c) : String.format("\\u%04x", c))
                .collect(Collectors.joining());
      }
      if (text.length() <= LONGEST_INLINE && Headers.canHold(text)) {
        return "--data-raw " + quoted(text);
      }
      return "--data-binary "
          + quoted("@" + Files.write(Files.createTempFile("praxee-request-", ".body"), bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
