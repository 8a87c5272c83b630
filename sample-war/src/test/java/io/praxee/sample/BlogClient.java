package io.praxee.sample;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Http;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** The one way in which the tests reach the blog, anonymously or as a user. */
final class BlogClient {
  static final String PASSWORD = "correct horse";

  private final Http http;
  private final String name;
  private final Map<String, String> headers;

  BlogClient(Http http) {
    this(http, "", Map.of());
  }

  private BlogClient(Http http, String name, Map<String, String> headers) {
    this.http = http;
    this.name = name;
    this.headers = headers;
  }

  /** Registers a user whom no other test knows. */
  BlogClient newUser() {
    String username = "user-" + UUID.randomUUID();
    Answer answer =
        post(
            "/api/users",
            "{'user':{'username':'%s','email':'%1$s@example.org','password':'%s'}}"
                .formatted(username, PASSWORD));
    return new BlogClient(http, username, Map.of())
        .withToken(answer.expect(201).string("/user/token"));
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
    return new BlogClient(http, name, more);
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

  /**
   * Sends a request, and holds its answer to the OpenAPI documents. Every other method ends here.
   */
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
