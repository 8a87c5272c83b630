package io.praxee.core.internal.http;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.core.internal.support.Mistakes;
import java.net.InetAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a request's origin, believing forwarding headers only as far as trusted proxies wrote them.
 */
public final class Proxies {
  /** The settings under {@code praxee.proxies}. */
  public record Settings(
      @Doc("The addresses and CIDR blocks of the proxies whose forwarding headers are believed.")
          @Default("[]")
          List<String> trusted,
      @Doc("The headers that those proxies set.") @Default("any") Headers headers) {}

  /** A family of forwarding headers. */
  public enum Headers {
    ANY,
    FORWARDED,
    X_FORWARDED
  }

  private final List<IpRange> trusted = new ArrayList<>();
  private final Headers headers;
  // Nearly every request has the root of the one before.
  private volatile @Nullable Known latest;

  private record Known(String base, Origin origin) {}

  public Proxies(Settings settings, Mistakes mistakes) {
    headers = settings.headers();
    for (String text : settings.trusted()) {
      IpRange.parse(text.strip())
          .ifPresentOrElse(
              trusted::add,
              () ->
                  mistakes.add(
                      "praxee.proxies.trusted",
                      "\""
                          + text
                          + "\" is no IP address or CIDR block. Write one like 10.0.0.7 or 10.0.0.0/8."));
    }
  }

  public Origin originOf(ServerRequest request) {
    Origin direct = originOf(request.baseUri()).withClient(request.remoteAddress());
    if (trusted.isEmpty() || !trusts(IpRange.address(direct.clientAddress()))) {
      return direct;
    }
    // Most proxies set X-Forwarded-For and let a client's own Forwarded header through.
    boolean standard =
        headers == Headers.FORWARDED
            || (headers == Headers.ANY
                && request.header("X-Forwarded-For").isEmpty()
                && !request.header("Forwarded").isEmpty());
    Origin origin = standard ? byForwarded(direct, request) : byXForwarded(direct, request);
    return headers == Headers.FORWARDED
        ? origin
        : origin.withPrefix(entry(request, "X-Forwarded-Prefix", 1));
  }

  private Origin originOf(URI base) {
    Known known = latest;
    if (known == null || !known.base().equals(base.toString())) {
      known = new Known(base.toString(), Origin.of(base, ""));
      latest = known;
    }
    return known.origin();
  }

  private Origin byForwarded(Origin direct, ServerRequest request) {
    List<String> hops = HeaderValues.split(request.header("Forwarded"), ',');
    Origin origin = direct;
    for (int i = hops.size() - 1; i >= 0; i--) {
      Map<String, String> hop = HeaderValues.parameters(HeaderValues.split(hops.get(i), ';'));
      origin =
          origin
              .withProtocol(hop.getOrDefault("proto", ""))
              .withAuthority(hop.getOrDefault("host", ""));
      InetAddress sender = IpRange.address(hop.getOrDefault("for", ""));
      if (sender != null) {
        origin = origin.withClient(sender.getHostAddress());
      }
      if (!trusts(sender)) {
        break;
      }
    }
    return origin;
  }

  private Origin byXForwarded(Origin direct, ServerRequest request) {
    List<String> senders = List.of(request.header("X-Forwarded-For").split(",", -1));
    Origin origin = direct;
    int hops = 0;
    InetAddress sender;
    do {
      hops++;
      sender = IpRange.address(senders.get(senders.size() - hops).strip());
      if (sender != null) {
        origin = origin.withClient(sender.getHostAddress());
      }
    } while (hops < senders.size() && trusts(sender));
    return origin
        .withProtocol(entry(request, "X-Forwarded-Proto", hops))
        .withAuthority(entry(request, "X-Forwarded-Host", hops))
        .withPort(entry(request, "X-Forwarded-Port", hops));
  }

  /**
   * Returns what the outermost of that many proxies appended; a client may have written the rest.
   */
  private static String entry(ServerRequest request, String header, int hops) {
    String[] entries = request.header(header).split(",", -1);
    return entries[Math.max(0, entries.length - hops)].strip();
  }

  private boolean trusts(@Nullable InetAddress address) {
    return address != null && trusted.stream().anyMatch(range -> range.contains(address));
  }
}
