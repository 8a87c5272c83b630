package io.praxee.client.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.syntax.JsonReader;
import io.praxee.core.internal.binding.syntax.JsonSink;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.http.MediaType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Converts between JSON and plain values: maps, lists, texts, big decimals and truth values. */
public final class Json {
  public static final String MEDIA_TYPE = "application/json";

  private static final byte[] MARK = "\uFEFF".getBytes(UTF_8);

  private Json() {}

  public static boolean isJson(String mediaType) {
    return MediaType.parse(mediaType).filter(type -> type.syntax().equals("json")).isPresent();
  }

  /** Reads a document, or throws {@link IllegalArgumentException}. */
  public static @Nullable Object parse(byte[] utf8) {
    boolean marked =
        utf8.length >= MARK.length && Arrays.equals(utf8, 0, MARK.length, MARK, 0, MARK.length);
    try {
      return Plain.of(
          new JsonReader(
                  marked ? Arrays.copyOfRange(utf8, MARK.length, utf8.length) : utf8, budget())
              .document());
    } catch (Refusal refusal) {
      throw new IllegalArgumentException("it is malformed JSON, or nested too deeply", refusal);
    }
  }

  public static byte[] write(@Nullable Object plain) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      JsonSink sink = new JsonSink(bytes);
      Plain.write(node(plain), sink);
      sink.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns a JSON Pointer that is one step longer. */
  public static String below(String pointer, Object key) {
    return pointer + "/" + key.toString().replace("~", "~0").replace("/", "~1");
  }

  static Node node(@Nullable Object plain) {
    try {
      return Plain.toNode(plain, budget());
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(
          "A value is nested too deeply, or a number is too long.", refusal);
    }
  }

  private static Budget budget() {
    return new Budget(ClientSettings.BINDING.limits());
  }
}
