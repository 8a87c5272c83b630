package io.praxee.tck.support;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonException;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A response. Its assertions show the whole of it when they fail. */
public final class Answer {
  private static final JsonProvider JSON = JsonProvider.provider();

  private final String request;
  private final int status;
  private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final byte[] body;

  /** Takes a response that another client received; {@code request} names it in messages. */
  public Answer(String request, int status, Map<String, List<String>> headers, byte[] body) {
    this.request = request;
    this.status = status;
    this.headers.putAll(headers);
    this.body = body;
  }

  /**
   * Reads one response from a connection.
   *
   * @param requestLine names the request in messages, and tells whether it was a {@code HEAD}
   */
  public static Answer read(InputStream connection, String requestLine) throws IOException {
    return new ResponseReader(connection).read(requestLine);
  }

  public int status() {
    return status;
  }

  /** A header's lines joined by a comma and a space, or null. */
  public @Nullable String header(String name) {
    return headers.containsKey(name) ? String.join(", ", headers(name)) : null;
  }

  /** A header's lines. */
  public List<String> headers(String name) {
    return headers.getOrDefault(name, List.of());
  }

  /** The {@code Content-Type} without parameters; empty if there is none. */
  public String mediaType() {
    return String.join("", headers("Content-Type")).replaceFirst("\\s*;.*", "");
  }

  public byte[] bytes() {
    return body.clone();
  }

  /** The body as UTF-8. */
  public String text() {
    return new String(body, StandardCharsets.UTF_8);
  }

  public JsonValue json() {
    try {
      return parse(text());
    } catch (JsonException e) {
      throw new AssertionError("Not JSON: " + this, e);
    }
  }

  /** The value at a JSON Pointer, which must exist. */
  public JsonValue json(String pointer) {
    try {
      return JSON.createPointer(pointer).getValue((JsonStructure) json());
    } catch (JsonException e) {
      throw new AssertionError("Nothing at " + pointer + " in " + this, e);
    }
  }

  /** The string at a JSON Pointer. */
  public String string(String pointer) {
    return ((JsonString) json(pointer)).getString();
  }

  /** The whole number at a JSON Pointer. */
  public long number(String pointer) {
    return ((JsonNumber) json(pointer)).longValueExact();
  }

  /** The array of strings at a JSON Pointer. */
  public List<String> strings(String pointer) {
    return json(pointer).asJsonArray().getValuesAs(JsonString::getString);
  }

  /** A problem's errors, each as {@code "in pointer code"}. */
  public List<String> errors() {
    return json("/errors").asJsonArray().getValuesAs(JsonObject.class).stream()
        .map(
            error ->
                error.getString("in")
                    + " "
                    + error.getString("pointer")
                    + " "
                    + error.getString("code"))
        .toList();
  }

  /** Asserts the status. */
  public Answer expect(int expected) {
    assertThat(status).as("%s", this).isEqualTo(expected);
    return this;
  }

  /** Asserts the status and the body's text. */
  public Answer expect(int expected, String text) {
    assertThat(expect(expected).text()).as("%s", this).isEqualTo(text);
    return this;
  }

  /** Asserts a header's value; null asserts that it is absent. */
  public Answer expectHeader(String name, @Nullable String expected) {
    assertThat(header(name)).as("%s of %s", name, this).isEqualTo(expected);
    return this;
  }

  /** Asserts that the body is this JSON, whatever the spacing and the order of members. */
  public Answer expectJson(String expected) {
    assertThat((Object) json()).as("%s", this).isEqualTo(parse(expected));
    return this;
  }

  /** Asserts an RFC 9457 problem with this status. */
  public Answer expectProblem(int expected) {
    assertThat(expect(expected).mediaType()).as("%s", this).isEqualTo("application/problem+json");
    assertThat(number("/status")).as("%s", this).isEqualTo(expected);
    return this;
  }

  /** Parses JSON text, for comparing with {@link #json}. */
  public static JsonValue parse(String json) {
    try (JsonReader reader = JSON.createReader(new StringReader(json))) {
      return reader.readValue();
    }
  }

  @Override
  public String toString() {
    String text = text();
    return request
        + " -> "
        + status
        + " "
        + headers
        + " "
        + text.substring(0, Math.min(text.length(), 2000));
  }
}
