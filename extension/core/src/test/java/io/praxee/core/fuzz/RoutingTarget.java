package io.praxee.core.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.core.internal.http.AcceptHeader;
import io.praxee.core.internal.http.MediaType;
import io.praxee.core.internal.http.Origin;
import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.http.Proxies;
import io.praxee.core.internal.http.ServerRequest;
import io.praxee.core.internal.routing.PathPattern;
import io.praxee.core.internal.routing.RequestPath;
import io.praxee.core.internal.support.Mistakes;
import java.io.InputStream;
import java.net.URI;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Routes, paths, percent-coding, media types and forwarding headers. */
final class RoutingTarget implements FuzzTarget {
  private static final List<PathPattern> ROUTES =
      Stream.of("/a/{id}", "/{x}_{y:\\d+}/b", "/*/to/*.{type}", "/files/{rest*}")
          .map(PathPattern::parse)
          .toList();
  private static final List<MediaType> OFFERS =
      Stream.of("application/json", "application/vnd.acme.post+xml", "text/html")
          .map(text -> MediaType.parse(text).orElseThrow())
          .toList();

  private final Proxies proxies =
      new Proxies(
          new Proxies.Settings(List.of("10.0.0.0/8", "::1"), Proxies.Headers.ANY), new Mistakes());

  @Override
  public List<String> seeds() {
    return List.of(
        "/a/caf%C3%A9%2F+",
        "/x_12/b/",
        "/a/b/to/c.txt",
        "/files/a/b",
        "/{id:\\d{2}}/{rest*}/*.x",
        "text/html;q=0.9, application/vnd.acme.post.v2+xml, */*;version=\"1\\\"\";q=.1",
        "for=\"[::1]:80\";proto=https;host=example.com:8443, for=10.0.0.2\n\n\n\n\n/shop/",
        "\n\n\n\n\n/a\"b/",
        "\n192.0.2.1, 10.0.0.2\nhttps\nexample.com, b.example\n443\n/a b/");
  }

  @Override
  public void check(byte[] input) {
    String text = new String(input, UTF_8);
    assertThat(PercentCoding.decode(PercentCoding.encode(text))).isEqualTo(text);
    assertThat(URI.create("/a?" + PercentCoding.repair(text)).getRawFragment()).isNull();
    ROUTES.forEach(route -> matchesWhatItWrites(route, text));
    declare(text);
    AcceptHeader accept = new AcceptHeader(text);
    assertThat(accept.choose(OFFERS)).isBetween(-1, OFFERS.size() - 1);
    accept.version().ifPresent(version -> assertThat(version).isNotEmpty());
    forward(text);
  }

  private static void matchesWhatItWrites(PathPattern route, String path) {
    RequestPath sent = RequestPath.of(path);
    Map<String, List<String>> captures = route.match(sent);
    String written =
        captures == null || sent.malformed()
            ? null
            : route.fill(captures.values().stream().flatMap(List::stream).toList());
    if (written != null) {
      assertThat(route.match(RequestPath.of(written))).as(written).isNotNull();
    }
  }

  /** A route's pattern is a regular expression by design, so those are left out. */
  private static void declare(String route) {
    try {
      PathPattern pattern = PathPattern.parse(route.replaceAll(":(?!\\\\d(\\+|\\{2})})", ""));
      assertThat(pattern.template().isEmpty()).isEqualTo(pattern.isRoot());
      pattern.match(RequestPath.of("/a/12/b.x"));
    } catch (IllegalArgumentException mistake) {
      assertThat(mistake).hasMessageEndingWith(".");
    }
  }

  private void forward(String lines) {
    Origin origin = proxies.originOf(new Forwarded(List.of(lines.split("\n", -1))));
    URI base = URI.create(origin.server() + origin.root());
    assertThat(base.getScheme()).isIn("http", "https");
    assertThat(base.getRawAuthority()).startsWith(origin.host()).doesNotContain("@");
    assertThat(base.getRawPath()).endsWith("/app").doesNotContain("//");
    assertThat(origin.host()).contains(origin.domain());
  }

  /** A request from a trusted proxy, with a line for each forwarding header. */
  private record Forwarded(List<String> lines) implements ServerRequest {
    private static final List<String> NAMES =
        List.of(
            "Forwarded",
            "X-Forwarded-For",
            "X-Forwarded-Proto",
            "X-Forwarded-Host",
            "X-Forwarded-Port",
            "X-Forwarded-Prefix");

    @Override
    public List<String> headerLines(String name) {
      return lines.stream().skip(NAMES.indexOf(name)).limit(1).toList();
    }

    @Override
    public URI baseUri() {
      return URI.create("http://127.0.0.1:8080/app/");
    }

    @Override
    public String remoteAddress() {
      return "10.0.0.1";
    }

    @Override
    public String method() {
      return "GET";
    }

    @Override
    public String path() {
      return "/";
    }

    @Override
    public String rawQuery() {
      return "";
    }

    @Override
    public Map<String, List<String>> headers() {
      return NAMES.stream().collect(Collectors.toMap(name -> name, this::headerLines));
    }

    @Override
    public InputStream body() {
      return InputStream.nullInputStream();
    }

    @Override
    public Optional<Principal> principal() {
      return Optional.empty();
    }

    @Override
    public boolean hasRole(String role) {
      return false;
    }
  }
}
