package io.praxee.client;

import io.praxee.Body;
import io.praxee.client.internal.Headers;
import io.praxee.client.internal.Json;
import io.praxee.client.internal.Request;
import java.net.URI;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Follows the addresses in a reply, with the client's headers and the version of its request.
 *
 * @param from what a relative address starts from
 * @param asking the headers that chose the media type and the version
 */
record Navigator(
    Transport transport,
    Contracts contracts,
    Additions additions,
    URI from,
    Map<String, String> asking) {

  Response send(String verb, URI href, Predicate<Integer> redirectWanted) {
    return transport.exchange(request(verb, href), false, redirectWanted);
  }

  /** Repeats a request for another page. The client's own headers are asked for anew. */
  Response again(Request earlier, URI href) {
    Map<String, String> headers = Headers.copyOf(earlier.headers());
    headers
        .keySet()
        .removeIf(
            name ->
                name.regionMatches(true, 0, "If-", 0, 3)
                    || name.equalsIgnoreCase("Idempotency-Key"));
    additions.addHeadersTo(headers);
    Request request =
        new Request(earlier.verb(), transport.own(from, href), headers, earlier.content());
    return transport.exchange(request, false, status -> false).requireSuccess(contracts);
  }

  <T> T get(URI href, Class<T> type) {
    boolean streamed = Body.class.isAssignableFrom(type);
    Request request = request("GET", href);
    if (!additions.headers().containsKey("Accept")) {
      String accept = asking.getOrDefault("Accept", "");
      String version =
          accept.contains("; version=") ? accept.substring(accept.indexOf("; version=")) : "";
      request
          .headers()
          .put(
              "Accept",
              (streamed || type == String.class || type == byte[].class ? "*/*" : Json.MEDIA_TYPE)
                  + version);
    }
    return transport
        .exchange(request, streamed, status -> false)
        .requireSuccess(contracts)
        .read(type, contracts);
  }

  private Request request(String verb, URI href) {
    Map<String, String> headers = Headers.copyOf(asking);
    additions.addHeadersTo(headers);
    return new Request(verb, transport.own(from, href), headers, null);
  }
}
