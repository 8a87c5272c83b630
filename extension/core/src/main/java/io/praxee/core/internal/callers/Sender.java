package io.praxee.core.internal.callers;

import io.praxee.Callers;
import io.praxee.Exchange;
import io.praxee.IncomingRequest;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.http.IpRange;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.security.Principal;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param name the authenticated name, or empty text
 * @param credentials the {@code Authorization} header, checked or not, or empty text
 * @param address the client's IP address
 */
public record Sender(String name, String credentials, String address) {
  /** Asks the {@link Callers} bean, if there is one, and otherwise takes the principal. */
  public static Sender of(Exchange exchange, @Nullable BeanRef callers) {
    IncomingRequest request = exchange.request();
    Optional<String> name =
        callers == null
            ? request.principal().map(Principal::getName)
            : ((Callers) ((ActiveExchange) exchange).instanceOf(callers)).identify(exchange);
    return new Sender(
        name.orElse(""), request.header("Authorization").orElse(""), request.clientAddress());
  }

  /** Keeps callers apart as far as possible, also where Praxee knows no names. */
  public String identity() {
    return !name.isEmpty()
        ? "name " + name
        : !credentials.isEmpty() ? "credentials " + credentials : "address " + address;
  }

  /** Returns what a client cannot change at will: its address, or for IPv6 its /64. */
  static String network(String address) {
    InetAddress parsed = address.contains(":") ? IpRange.address(address) : null;
    return parsed instanceof Inet6Address
        ? HexFormat.of().formatHex(parsed.getAddress(), 0, 8)
        : address;
  }

  @Override
  public String toString() {
    return name.isEmpty() ? address : name;
  }
}
