package io.praxee.core.internal.reply;

import io.praxee.Body;
import io.praxee.core.internal.http.ForeignEntity;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.http.HeaderValues;
import io.praxee.core.internal.http.Origin;
import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.http.ServerRequest;
import io.praxee.core.internal.http.ServerResponse;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Puts the last touches to an encoded response, so that every server sends the same. */
public final class ResponseHead {
  private ResponseHead() {}

  /**
   * Returns what to send.
   *
   * @param vary the request headers that routing and negotiation looked at, or empty text
   * @param origin gives the request's origin, which only a relative location needs
   */
  public static ServerResponse of(
      PendingResponse response, ServerRequest request, String vary, Supplier<Origin> origin) {
    PendingResponse.Encoded encoded = Objects.requireNonNull(response.encoded());
    Object entity = encoded.entity();
    List<HeaderLine> lines = new ArrayList<>(response.headerLines().size() + 3);
    String varies = vary;
    for (HeaderLine line : response.headerLines()) {
      if (line.is("Vary")) {
        varies = varies.isEmpty() ? line.value() : joined(varies, line.value());
      } else if (line.is("Location")) {
        lines.add(new HeaderLine("Location", absolute(line.value(), request, origin)));
      } else if (!line.is("Content-Length") || !(entity instanceof byte[])) {
        lines.add(line);
      }
    }
    if (!varies.isEmpty()) {
      lines.add(new HeaderLine("Vary", varies));
    }
    if (encoded.contentType() != null) {
      lines.add(new HeaderLine("Content-Type", encoded.contentType()));
    }
    boolean head = request.method().equals("HEAD");
    long length =
        entity instanceof byte[] bytes
            ? bytes.length
            : entity instanceof Body body ? body.length().orElse(-1) : -1;
    if (length >= 0) {
      lines.removeIf(line -> line.is("Content-Length"));
      lines.add(new HeaderLine("Content-Length", Long.toString(length)));
    }
    return new ServerResponse(
        response.status(), lines, head && !(entity instanceof ForeignEntity) ? null : entity);
  }

  /** Joins two values of {@code Vary}, with each name once. */
  public static String joined(String one, String other) {
    Map<String, String> names = new LinkedHashMap<>();
    HeaderValues.split(one + "," + other, ',')
        .forEach(name -> names.putIfAbsent(name.toLowerCase(Locale.ROOT), name));
    return String.join(", ", names.values());
  }

  /** Servers would resolve it against their own idea of the root, which knows no proxy. */
  private static String absolute(String location, ServerRequest request, Supplier<Origin> origin) {
    URI target = parse(location);
    if (target.isAbsolute()) {
      return target.toString();
    }
    if (location.startsWith("/") && !location.startsWith("//")) {
      return origin.get().server() + target;
    }
    URI base = origin.get().urlOf(request);
    return base.resolve(location.startsWith("?") ? URI.create(base.getRawPath() + target) : target)
        .toString();
  }

  private static URI parse(String location) {
    try {
      return new URI(location);
    } catch (URISyntaxException e) {
      return URI.create(
          Arrays.stream(location.split("#", 2))
              .map(PercentCoding::repair)
              .collect(Collectors.joining("#")));
    }
  }
}
