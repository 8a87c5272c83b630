package io.praxee.client;

import io.praxee.Api;
import io.praxee.Converter;
import io.praxee.Download;
import io.praxee.Reply;
import io.praxee.client.internal.Headers;
import io.praxee.core.internal.routing.Versions;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls an API through the interfaces that its server implements. It needs no container.
 *
 * <pre>{@code
 * Client client = Client.of(URI.create("https://example.org/blog")).header("Authorization", token);
 * Posts posts = client.endpoint(Posts.class);
 * Post post = posts.create(new NewPost("Hello", "Text"));
 * }</pre>
 *
 * <p>An error status is thrown as a {@link ProblemException}, and any other failure as a {@link
 * ClientException}. A client and its endpoints are immutable and thread-safe. Copies share their
 * connections, so keep one and derive the others from it.
 */
public final class Client {
  private final Transport transport;
  private final Contracts contracts;
  private final Additions additions;

  private Client(Transport transport, Contracts contracts, Additions additions) {
    this.transport = transport;
    this.contracts = contracts;
    this.additions = additions;
  }

  /**
   * Returns a client of the application whose routes start at that address: the context path and
   * the application path belong in it, the API's base path does not.
   */
  public static Client of(URI root) {
    boolean secure = "https".equalsIgnoreCase(root.getScheme());
    if (!(secure || "http".equalsIgnoreCase(root.getScheme()))
        || root.getHost() == null
        || root.getRawUserInfo() != null
        || root.getRawQuery() != null
        || root.getRawFragment() != null) {
      throw new IllegalArgumentException(
          "A client's root is an address such as https://example.org/blog, with no user, query or fragment.");
    }
    // In clear text the JDK would ask for an upgrade, which servers and proxies often mishandle.
    HttpClient http =
        HttpClient.newBuilder()
            .version(secure ? HttpClient.Version.HTTP_2 : HttpClient.Version.HTTP_1_1)
            .build();
    return new Client(
        new Transport(root, http, Duration.ofSeconds(30), 2, 64 << 20),
        new Contracts(Map.of()),
        new Additions("", Map.of(), Map.of()));
  }

  /**
   * Returns an object whose methods send the endpoint's requests.
   *
   * @throws IllegalArgumentException if it is no endpoint, has a mistake, or does not serve this
   *     client's version
   */
  public <E> E endpoint(Class<E> endpoint) {
    return stub(endpoint, null);
  }

  /**
   * Calls one action, and returns its result with the status and the headers. A redirect or a 304
   * is returned too, with no body.
   *
   * <pre>{@code
   * Reply<Post> reply = client.reply(Posts.class, posts -> posts.show(7));
   * String tag = reply.headers().get("ETag").get(0);
   * }</pre>
   */
  public <E, T> Reply<T> reply(Class<E> endpoint, Function<E, @Nullable T> call) {
    List<Response> responses = new ArrayList<>();
    T result = call.apply(stub(endpoint, responses::add));
    if (responses.size() != 1) {
      throw new IllegalArgumentException(
          "The function must call exactly one action of "
              + endpoint.getSimpleName()
              + ", not "
              + responses.size()
              + ".");
    }
    Response response = responses.get(0);
    return response.toReply(response.isRedirect() ? null : result);
  }

  /**
   * Reads an address that the API gave out, such as a {@code Location} or a link.
   *
   * @param type a representation, {@code String}, {@code byte[]} or {@link Download}
   * @throws ClientException if the address is another server's
   */
  public <T> T get(URI href, Class<T> type) {
    Map<String, String> headers =
        Headers.copyOf(
            additions.version().isEmpty()
                ? Map.of()
                : Map.of(Versions.HEADER, additions.version()));
    return new Navigator(transport, contracts, additions, transport.root(), headers)
        .get(href, type);
  }

  /** Returns a copy that sends a header with each request, unless an argument sets it. */
  public Client header(String name, String value) {
    Headers.checked(name, value);
    return header(name, () -> value);
  }

  /** Returns a copy that asks for a header's value at each call, as for a token that expires. */
  public Client header(String name, Supplier<String> value) {
    Map<String, Supplier<String>> headers = Headers.copyOf(additions.headers());
    headers.put(name, value);
    return new Client(
        transport, contracts, new Additions(additions.version(), headers, additions.params()));
  }

  /**
   * Returns a copy with the value of a capture or a query parameter that no argument gives, such as
   * one of the API's {@link Api#baseParams()}.
   */
  public Client param(String name, String value) {
    Map<String, String> params = new LinkedHashMap<>(additions.params());
    params.put(name, value);
    return new Client(
        transport, contracts, new Additions(additions.version(), additions.headers(), params));
  }

  /**
   * Returns a copy that asks for that API version. Otherwise a call names the API's default version
   * if its endpoint serves that, and else the endpoint's newest.
   */
  public Client version(String version) {
    return new Client(
        transport, contracts, new Additions(version, additions.headers(), additions.params()));
  }

  /**
   * Returns a copy that gives a call that long, with its upload and its retries; by default 30
   * seconds. A download may take longer, but not pause for longer.
   */
  public Client timeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("A timeout must be positive, not " + timeout + ".");
    }
    return over(transport.http(), timeout, transport.retries(), transport.maxReplySize());
  }

  /** Returns a copy that repeats a request that often at most, where that is safe; by default 2. */
  public Client retries(int retries) {
    if (retries < 0) {
      throw new IllegalArgumentException("There cannot be " + retries + " retries.");
    }
    return over(transport.http(), transport.timeout(), retries, transport.maxReplySize());
  }

  /**
   * Returns a copy that refuses a reply of more bytes, unless it is a download; by default 64 MiB.
   */
  public Client maxReplySize(int bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException(
          "A reply's size limit must be positive, not " + bytes + ".");
    }
    return over(transport.http(), transport.timeout(), transport.retries(), bytes);
  }

  /**
   * Returns a copy on that HTTP client, as for a proxy, certificates or cookies.
   *
   * @throws IllegalArgumentException if it follows redirects, which would take headers elsewhere
   */
  public Client httpClient(HttpClient http) {
    if (http.followRedirects() != HttpClient.Redirect.NEVER) {
      throw new IllegalArgumentException(
          "The client follows redirects itself. Give it an HttpClient that does not.");
    }
    return over(http, transport.timeout(), transport.retries(), transport.maxReplySize());
  }

  /** Returns a copy that reads and writes a type as the server's converter does. */
  public <T> Client converter(Class<T> type, Converter<T> converter) {
    return new Client(transport, contracts.with(type, converter), additions);
  }

  /** Returns the address at which the routes start. */
  public URI root() {
    return transport.root();
  }

  private Client over(HttpClient http, Duration timeout, int retries, int maxReplySize) {
    return new Client(
        new Transport(root(), http, timeout, retries, maxReplySize), contracts, additions);
  }

  private <E> E stub(Class<E> endpoint, @Nullable Consumer<Response> listener) {
    Stub stub = new Stub(contracts.endpoint(endpoint), transport, contracts, additions, listener);
    return endpoint.cast(
        Proxy.newProxyInstance(endpoint.getClassLoader(), new Class<?>[] {endpoint}, stub));
  }
}
