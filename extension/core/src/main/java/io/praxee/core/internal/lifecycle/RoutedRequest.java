package io.praxee.core.internal.lifecycle;

import io.praxee.Api;
import io.praxee.IncomingRequest;
import io.praxee.Input;
import io.praxee.core.internal.binding.ActionBinder;
import io.praxee.core.internal.binding.BoundInput;
import io.praxee.core.internal.binding.RawInput;
import io.praxee.core.internal.http.Origin;
import io.praxee.core.internal.http.Proxies;
import io.praxee.core.internal.http.ServerRequest;
import io.praxee.core.internal.reply.Offer;
import io.praxee.core.internal.reply.Offers;
import io.praxee.core.internal.routing.Routing;
import io.praxee.core.internal.routing.Versions;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.security.Principal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request that has an action. Each fact about it is worked out when it is first asked for. */
public final class RoutedRequest implements IncomingRequest {
  private final ServerRequest raw;
  private final Routing.Match match;
  private final ActionBinder binder;
  private final Offers offers;
  private final Proxies proxies;
  private @Nullable Origin origin;
  private @Nullable BoundInput input;
  private @Nullable Offer offer;
  private boolean negotiated;
  private @Nullable Principal caller;
  private Set<String> roles = Set.of();

  RoutedRequest(
      ServerRequest raw, Routing.Match match, ActionBinder binder, Offers offers, Proxies proxies) {
    this.raw = raw;
    this.match = match;
    this.binder = binder;
    this.offers = offers;
    this.proxies = proxies;
  }

  ServerRequest raw() {
    return raw;
  }

  public Routing.Match match() {
    return match;
  }

  public Origin origin() {
    if (origin == null) {
      origin = proxies.originOf(raw);
    }
    return origin;
  }

  BoundInput input() {
    if (input == null) {
      input = binder.open(new Unbound());
    }
    return input;
  }

  @Nullable Offer offer() {
    if (!negotiated) {
      offer = offers.choose(match.suffix(), raw.header("Accept"), version().orElse(""));
      negotiated = true;
    }
    return offer;
  }

  void close() {
    if (input != null) {
      input.close();
    }
  }

  @Override
  public String method() {
    return raw.method();
  }

  @Override
  public URI url() {
    return origin().urlOf(raw);
  }

  @Override
  public URI baseUrl() {
    return URI.create(origin().server() + origin().root());
  }

  @Override
  public String protocol() {
    return origin().protocol();
  }

  @Override
  public String host() {
    return origin().host();
  }

  @Override
  public String domain() {
    return origin().domain();
  }

  @Override
  public int port() {
    return origin().port();
  }

  @Override
  public String clientAddress() {
    return origin().clientAddress();
  }

  @Override
  public Optional<String> version() {
    return match.endpoint().versions().isEmpty() ? Optional.empty() : Optional.of(match.version());
  }

  @Override
  public String format() {
    Offer chosen = offer();
    return chosen == null ? "json" : chosen.format();
  }

  @Override
  public Optional<String> header(String name) {
    return raw.headerLines(name).isEmpty() ? Optional.empty() : Optional.of(raw.header(name));
  }

  @Override
  public Map<String, List<String>> headers() {
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    raw.headers().forEach((name, lines) -> headers.put(name, List.copyOf(lines)));
    return Collections.unmodifiableMap(headers);
  }

  @Override
  public Map<String, String> pathValues() {
    Map<String, String> values = new LinkedHashMap<>();
    match
        .captures()
        .forEach(
            (name, texts) -> {
              for (int i = 0; i < texts.size(); i++) {
                values.put(i == 0 ? name : name + (i + 1), texts.get(i));
              }
            });
    return Collections.unmodifiableMap(values);
  }

  @Override
  public Input queryValues() {
    return input().queryValues();
  }

  @Override
  public Input bodyValues() {
    return input().bodyValues();
  }

  @Override
  public <T> Optional<T> param(String name, Class<T> type) {
    return input().param(name, type);
  }

  @Override
  public <T extends Record> T params(Class<T> type) {
    return input().params(type);
  }

  @Override
  public <T> Optional<T> payload(Class<T> type) {
    return input().payload(type);
  }

  @Override
  public boolean supplied(String pointer) {
    return input().supplied(pointer);
  }

  @Override
  public Optional<Principal> principal() {
    return caller != null ? Optional.of(caller) : raw.principal();
  }

  void identify(Principal identified, Set<String> granted) {
    caller = identified;
    roles = Set.copyOf(granted);
  }

  @Override
  public boolean hasRole(String role) {
    return caller != null ? roles.contains(role) : raw.hasRole(role);
  }

  private final class Unbound implements RawInput {
    @Override
    public Map<String, List<String>> captures() {
      return match.captures();
    }

    @Override
    public String rawQuery() {
      boolean namesVersion = match.endpoint().api().versionBy().contains(Api.VersionBy.QUERY);
      return namesVersion ? Versions.withoutVersion(raw.rawQuery()) : raw.rawQuery();
    }

    @Override
    public List<String> headerLines(String name) {
      return raw.headerLines(name);
    }

    @Override
    public InputStream body() throws IOException {
      return raw.body();
    }
  }
}
