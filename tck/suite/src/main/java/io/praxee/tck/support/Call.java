package io.praxee.tck.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request being put together. */
public final class Call {
  private final Http http;
  private final HttpClient client;
  private final String verb;
  private final String path;
  private final List<Map.Entry<String, String>> headers = new ArrayList<>();
  private byte[] body = {};

  Call(Http http, HttpClient client, String verb, String path) {
    this.http = http;
    this.client = client;
    this.verb = verb;
    this.path = path;
  }

  /** Adds a header; a repeated name gives a further line. */
  public Call header(String name, String value) {
    headers.add(Map.entry(name, value));
    return this;
  }

  public Call accept(String mediaTypes) {
    return header("Accept", mediaTypes);
  }

  public Call json(String json) {
    return body("application/json", json);
  }

  /** Sets a form body that is already encoded. */
  public Call form(String encoded) {
    return body("application/x-www-form-urlencoded", encoded);
  }

  /** Sets a body in UTF-8. */
  public Call body(String contentType, String text) {
    return body(contentType, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Sets a body; with a null type no {@code Content-Type} is sent. */
  public Call body(@Nullable String contentType, byte[] bytes) {
    body = bytes.clone();
    return contentType == null ? this : header("Content-Type", contentType);
  }

  public Answer send() {
    HttpResponse<byte[]> response = send(BodyHandlers.ofByteArray());
    return new Answer(
        verb + " " + path, response.statusCode(), response.headers().map(), response.body());
  }

  /** Returns as soon as the headers are in, for bodies that arrive bit by bit. */
  public HttpResponse<InputStream> stream() {
    return send(BodyHandlers.ofInputStream());
  }

  /**
   * Sends on a bare socket what the JDK's client refuses: a path or query that is no valid URI, or
   * a header such as {@code Host}. The path and headers go as UTF-8.
   */
  public Answer sendRaw() {
    StringBuilder head =
        new StringBuilder(verb + " " + http.contextPath() + path + " HTTP/1.1\r\n");
    if (lacks("Host")) {
      head.append("Host: ").append(http.authority()).append("\r\n");
    }
    if (body.length > 0 && lacks("Content-Length") && lacks("Transfer-Encoding")) {
      head.append("Content-Length: ").append(body.length).append("\r\n");
    }
    headers.forEach(
        header ->
            head.append(header.getKey()).append(": ").append(header.getValue()).append("\r\n"));
    byte[] bytes = head.append("\r\n").toString().getBytes(StandardCharsets.UTF_8);
    return http.raw(
        new String(bytes, StandardCharsets.ISO_8859_1)
            + new String(body, StandardCharsets.ISO_8859_1));
  }

  private boolean lacks(String name) {
    return headers.stream().noneMatch(header -> header.getKey().equalsIgnoreCase(name));
  }

  private <T> HttpResponse<T> send(BodyHandler<T> handler) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(http.url(path)))
            .timeout(Http.PATIENCE)
            .method(
                verb,
                body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
    headers.forEach(header -> request.header(header.getKey(), header.getValue()));
    try {
      return client.send(request.build(), handler);
    } catch (IOException e) {
      throw new UncheckedIOException(verb + " " + path, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
