package io.praxee.core.internal.hrefs;

import io.praxee.UrlDefaults;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.http.Origin;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import io.praxee.core.internal.routing.Routing;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Where addresses are seen from.
 *
 * @param server protocol, host and port, or empty text if they are unknown
 * @param root the path of the application's root
 * @param defaults the values of the {@link UrlDefaults} beans
 * @param captures those of the current request
 * @param version the version that the current request got, or empty text
 * @param versionInPath whether its path named that
 */
public record Viewpoint(
    String server,
    String root,
    Map<String, String> defaults,
    Map<String, List<String>> captures,
    String version,
    boolean versionInPath) {
  /** Returns the viewpoint of code that serves no request. */
  public static Viewpoint outside(Optional<URI> baseUrl) {
    Optional<Origin> origin = baseUrl.map(url -> Origin.of(url, ""));
    return new Viewpoint(
        origin.map(Origin::server).orElse(""),
        origin.map(Origin::root).orElse(""),
        Map.of(),
        Map.of(),
        "",
        false);
  }

  public static Viewpoint of(ActiveExchange exchange, List<BeanRef> urlDefaults) {
    Map<String, String> defaults = new TreeMap<>();
    urlDefaults.forEach(
        bean -> defaults.putAll(((UrlDefaults) exchange.instanceOf(bean)).of(exchange)));
    Origin origin = exchange.request().origin();
    Routing.Match match = exchange.request().match();
    return new Viewpoint(
        origin.server(),
        origin.root(),
        defaults,
        match.captures(),
        match.version(),
        match.versionInPath());
  }
}
