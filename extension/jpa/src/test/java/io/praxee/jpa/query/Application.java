package io.praxee.jpa.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Query;
import io.praxee.embedded.EmbeddedServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Serves {@link Items} until the tests end. */
final class Application {
  static final AtomicReference<Function<Query<Item>, List<Item>>> TRIAL =
      new AtomicReference<>(query -> List.of());

  private static final Pattern NEXT = Pattern.compile("<([^>]*)>; rel=\"next\"");
  private static final EmbeddedServer SERVER =
      EmbeddedServer.builder()
          .classes(Items.Controller.class)
          .property("praxee.server.port", "0")
          .property("praxee.mode", "development")
          .start();

  record Answer(int status, String body, String links, String total) {
    Optional<String> next() {
      return NEXT.matcher(links).results().map(found -> found.group(1)).findFirst();
    }
  }

  private Application() {}

  static String items(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
        .collect(Collectors.joining("&", "items?", ""));
  }

  static Answer get(Object store, String address) {
    try {
      HttpURLConnection call =
          (HttpURLConnection) SERVER.uri().resolve(address).toURL().openConnection();
      call.setRequestProperty("Store", store.toString());
      call.setRequestProperty("Accept", "application/json");
      int status = call.getResponseCode();
      try (InputStream body = status < 400 ? call.getInputStream() : call.getErrorStream()) {
        return new Answer(
            status,
            new String(body.readAllBytes(), UTF_8),
            Objects.toString(call.getHeaderField("Link"), ""),
            Objects.toString(call.getHeaderField("Total-Count"), ""));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
