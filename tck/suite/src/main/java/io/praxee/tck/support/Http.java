package io.praxee.tck.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/**
 * A client for one application. Paths start with a slash and are relative to its root. It follows
 * no redirect.
 */
public final class Http {
  static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final HttpClient SHARED = client().build();

  private final URI root;
  private final HttpClient client;

  public Http(URI root) {
    this(root, SHARED);
  }

  private Http(URI root, HttpClient client) {
    this.root = root;
    this.client = client;
  }

  private static HttpClient.Builder client() {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .proxy(HttpClient.Builder.NO_PROXY);
  }

  /** A client with a cookie jar of its own. */
  public Http withCookies() {
    return withCookies(new CookieManager());
  }

  /** A client with that cookie jar, which clients of other applications may share. */
  public Http withCookies(CookieManager jar) {
    return new Http(root, client().cookieHandler(jar).build());
  }

  /** The context path, such as {@code /routing-1a2b3c4d}. */
  public String contextPath() {
    return root.getRawPath().replaceFirst("/$", "");
  }

  /** The absolute URL of a path. */
  public String url(String path) {
    return root.getScheme() + "://" + authority() + contextPath() + path;
  }

  /** The host and port. */
  public String authority() {
    return root.getRawAuthority();
  }

  /** Starts a request with any verb. */
  public Call request(String verb, String path) {
    return new Call(this, client, verb, path);
  }

  public Answer get(String path) {
    return request("GET", path).send();
  }

  public Answer post(String path, String json) {
    return request("POST", path).json(json).send();
  }

  public Answer put(String path, String json) {
    return request("PUT", path).json(json).send();
  }

  public Answer patch(String path, String json) {
    return request("PATCH", path).json(json).send();
  }

  public Answer delete(String path) {
    return request("DELETE", path).send();
  }

  /** Sends this text, one byte for each character, on a new connection and reads one response. */
  public Answer raw(String request) {
    try (Socket socket = connect()) {
      socket.getOutputStream().write(request.getBytes(StandardCharsets.ISO_8859_1));
      return Answer.read(socket.getInputStream(), request.lines().findFirst().orElse(""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Opens a connection for a test that writes by itself; {@link Answer#read} reads the response.
   */
  public Socket connect() throws IOException {
    Socket socket = new Socket(root.getHost(), root.getPort());
    socket.setSoTimeout((int) PATIENCE.toMillis());
    return socket;
  }
}
