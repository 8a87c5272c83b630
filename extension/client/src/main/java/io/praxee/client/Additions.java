package io.praxee.client;

import io.praxee.client.internal.Headers;
import io.praxee.model.EndpointModel;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What a client adds to each request. An empty version is none. */
record Additions(
    String version, Map<String, Supplier<String>> headers, Map<String, String> params) {
  void addHeadersTo(Map<String, String> out) {
    headers.forEach((name, value) -> out.put(name, value.get()));
  }

  Additions with(Map<String, String> fixed) {
    Map<String, Supplier<String>> more = Headers.copyOf(headers);
    fixed.forEach((name, value) -> more.put(name, () -> value));
    return new Additions(version, more, params);
  }

  String versionFor(EndpointModel endpoint) {
    List<String> served = endpoint.versions();
    if (served.isEmpty() || served.contains(version)) {
      return version;
    }
    if (!version.isEmpty()) {
      throw new IllegalArgumentException(
          endpoint.name()
              + " does not serve version "
              + version
              + ". Ask for one of "
              + String.join(", ", served)
              + ".");
    }
    return endpoint
        .api()
        .defaultVersion()
        .filter(served::contains)
        .orElse(served.get(served.size() - 1));
  }
}
