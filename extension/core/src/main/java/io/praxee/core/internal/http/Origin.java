package io.praxee.core.internal.http;

import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the client sent a request, and from where.
 *
 * @param protocol {@code http} or {@code https}
 * @param host the name or address, an IPv6 one in brackets
 * @param port the port, also if it is the default
 * @param root the path of the application's root, encoded and with no final slash
 * @param clientAddress the client's IP address
 */
public record Origin(String protocol, String host, int port, String root, String clientAddress) {
  private static final Pattern AUTHORITY =
      Pattern.compile("([\\w.~-]+|\\[[0-9a-fA-F:.]+])(?::([0-9]{1,5})?)?");

  public static Origin of(URI base, String clientAddress) {
    String protocol = base.getScheme().toLowerCase(Locale.ROOT);
    return new Origin(
            protocol,
            "localhost",
            defaultPort(protocol),
            withoutFinalSlash(base.getRawPath()),
            clientAddress)
        .withAuthority(Objects.requireNonNullElse(base.getRawAuthority(), ""));
  }

  /** Returns protocol, host and port as the start of a URL. */
  public String server() {
    return protocol + "://" + host + (port == defaultPort(protocol) ? "" : ":" + port);
  }

  public URI urlOf(ServerRequest raw) {
    String query = raw.rawQuery();
    String path = root + PercentCoding.repair(raw.path());
    return URI.create(
        server()
            + (path.isEmpty() ? "/" : path)
            + (query.isEmpty() ? "" : "?" + PercentCoding.repair(query)));
  }

  public String domain() {
    if (IpRange.address(host) != null) {
      return host;
    }
    String name = host.endsWith(".") ? host.substring(0, host.length() - 1) : host;
    return name.substring(name.lastIndexOf('.', name.lastIndexOf('.') - 1) + 1);
  }

  // Each of these keeps the origin as it is if the text makes no sense.

  Origin withAuthority(String authority) {
    Matcher parts = AUTHORITY.matcher(authority);
    if (!parts.matches()) {
      return this;
    }
    return new Origin(
            protocol,
            parts.group(1).toLowerCase(Locale.ROOT),
            defaultPort(protocol),
            root,
            clientAddress)
        .withPort(Objects.requireNonNullElse(parts.group(2), ""));
  }

  Origin withPort(String text) {
    boolean digits =
        !text.isEmpty() && text.length() <= 5 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    int number = digits ? Integer.parseInt(text) : 0;
    return number < 1 || number > 65535
        ? this
        : new Origin(protocol, host, number, root, clientAddress);
  }

  Origin withProtocol(String text) {
    String other = text.toLowerCase(Locale.ROOT);
    if (!other.equals("http") && !other.equals("https")) {
      return this;
    }
    return new Origin(
        other,
        host,
        port == defaultPort(protocol) ? defaultPort(other) : port,
        root,
        clientAddress);
  }

  Origin withPrefix(String prefix) {
    StringBuilder path = new StringBuilder();
    for (String segment : prefix.split("/", -1)) {
      if (!segment.isBlank()) {
        path.append('/').append(PercentCoding.repair(segment.strip()).replace("?", "%3F"));
      }
    }
    return new Origin(protocol, host, port, path + root, clientAddress);
  }

  Origin withClient(String address) {
    return new Origin(protocol, host, port, root, address);
  }

  private static int defaultPort(String protocol) {
    return protocol.equals("https") ? 443 : 80;
  }

  private static String withoutFinalSlash(String path) {
    return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }
}
