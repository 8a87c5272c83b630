package io.praxee.sample;

import io.praxee.client.Client;
import io.praxee.sample.design.v1.Users;
import io.praxee.sample.design.v1.Users.NewUser;
import io.praxee.sample.design.v1.Users.User;
import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Http;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/**
 * The one way in which the tests reach the blog, anonymously or as a user: by the typed client, or
 * by hand where a request is malformed or the exact wire format matters. Either way, each answer is
 * held to the OpenAPI documents.
 */
final class BlogClient {
  static final String PASSWORD = "correct horse";

  private final Http http;
  private final Client client;
  private final String name;
  private final Map<String, String> headers;

  BlogClient(Http http) {
    this(
        http,
        Client.of(URI.create(http.url(""))).httpClient(new DocumentedHttpClient(http)).retries(0),
        "",
        Map.of());
  }

  private BlogClient(Http http, Client client, String name, Map<String, String> headers) {
    this.http = http;
    this.client = client;
    this.name = name;
    this.headers = headers;
  }

  /** Registers a user whom no other test knows. */
  BlogClient newUser() {
    String username = "user-" + UUID.randomUUID();
    User user =
        api(Users.class)
            .register(new NewUser(username, username + "@example.org", PASSWORD))
            .user();
    return new BlogClient(http, client, username, headers).withToken(user.token());
  }

  <E> E api(Class<E> endpoint) {
    return client.endpoint(endpoint);
  }

  Client client() {
    return client;
  }

  String header(String header) {
    return headers.get(header);
  }

  String name() {
    return name;
  }

  BlogClient withToken(String token) {
    return with("Authorization", "Token " + token);
  }

  BlogClient with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new BlogClient(http, client.header(header, value), name, more);
  }

  Answer get(String path) {
    return send("GET", path, null, "");
  }

  Answer post(String path) {
    return send("POST", path, null, "");
  }

  Answer post(String path, String json) {
    return send("POST", path, "application/json", json(json));
  }

  Answer put(String path, String json) {
    return send("PUT", path, "application/json", json(json));
  }

  Answer delete(String path) {
    return send("DELETE", path, null, "");
  }

  Answer send(String verb, String path, String contentType, String body) {
    return send(verb, path, contentType, body.getBytes(StandardCharsets.UTF_8));
  }

  Answer send(String verb, String path, String contentType, byte[] body) {
    Call call = http.request(verb, path).body(contentType, body);
    headers.forEach(call::header);
    Answer answer = call.send();
    Documented.check(http, verb, path, headers, answer);
    return answer;
  }

  /** Turns single quotes into double ones, which keeps JSON readable in Java. */
  static String json(String text) {
    return text.replace('\'', '"');
  }
}
