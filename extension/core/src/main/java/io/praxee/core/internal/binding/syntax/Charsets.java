package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.http.MediaType;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a body, and decodes it without ever replacing a character. */
public final class Charsets {
  private Charsets() {}

  public static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw Cause.CHARSET.refusal(Message.clip(name));
    }
  }

  public static @Nullable Charset declaredIn(MediaType type) {
    String name = type.parameters().get("charset");
    return name == null ? null : named(name);
  }

  /** Returns JSON as UTF-8 with no byte order mark. UTF-8 itself is not checked here. */
  public static byte[] toUtf8(byte[] body, @Nullable Charset declared) {
    Charset charset = ofMarkup(body, declared);
    if (!charset.equals(StandardCharsets.UTF_8)) {
      return withoutMark(decode(body, 0, body.length, charset)).getBytes(StandardCharsets.UTF_8);
    }
    return startsWith(body, 0xEF, 0xBB, 0xBF) ? Arrays.copyOfRange(body, 3, body.length) : body;
  }

  /** Decodes a whole text. A byte order mark wins over the declared charset, and is dropped. */
  public static String text(byte[] body, @Nullable Charset declared) {
    Charset marked = marked(body);
    Charset charset =
        marked != null ? marked : Objects.requireNonNullElse(declared, StandardCharsets.UTF_8);
    return withoutMark(decode(body, 0, body.length, charset));
  }

  /** JSON and XML start with ASCII, so zero bytes show a wide encoding that has no mark. */
  static Charset ofMarkup(byte[] body, @Nullable Charset declared) {
    Charset marked = marked(body);
    if (marked != null) {
      return marked;
    }
    if (body.length >= 2 && (body[0] == 0 || body[1] == 0)) {
      boolean wide = body.length >= 4 && body[1] == 0 && body[2] == 0;
      return Charset.forName((wide ? "UTF-32" : "UTF-16") + (body[0] == 0 ? "BE" : "LE"));
    }
    return Objects.requireNonNullElse(declared, StandardCharsets.UTF_8);
  }

  static @Nullable Charset marked(byte[] body) {
    if (body.length < 2 || body[0] > 0) {
      return null;
    }
    if (startsWith(body, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(body, 0xFF, 0xFE)) {
      return startsWith(body, 0xFF, 0xFE, 0, 0)
          ? Charset.forName("UTF-32LE")
          : StandardCharsets.UTF_16LE;
    }
    if (startsWith(body, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(body, 0, 0, 0xFE, 0xFF) ? Charset.forName("UTF-32BE") : null;
  }

  static String decode(byte[] bytes, int from, int length, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes, from, length)).toString();
    } catch (CharacterCodingException invalid) {
      throw Cause.ENCODING.refusal(charset.name());
    }
  }

  static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static boolean startsWith(byte[] body, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= body.length || (body[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
