package io.praxee.web.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;

/** Bytes as text, and back. What comes from a client may be anything, so decoding never throws. */
public final class Encodings {
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Encodings() {}

  public static String base64(byte[] bytes) {
    return BASE64.encodeToString(bytes);
  }

  /** Takes only the one spelling that {@link #base64} gives, so that no changed text passes. */
  public static Optional<byte[]> fromBase64(String text) {
    try {
      return Optional.of(Base64.getUrlDecoder().decode(text))
          .filter(bytes -> base64(bytes).equals(text));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  public static Optional<String> utf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException malformed) {
      return Optional.empty();
    }
  }

  /** Servers read a header's bytes as Latin-1, where most clients mean UTF-8. */
  public static String meant(String header) {
    return header.chars().anyMatch(c -> c > 0xFF)
        ? header
        : utf8(header.getBytes(StandardCharsets.ISO_8859_1)).orElse(header);
  }

  /** Escapes all but the visible ASCII characters, and of those the listed ones. */
  public static String percentEncode(String text, String escaped) {
    StringBuilder encoded = new StringBuilder(text.length());
    for (byte each : text.getBytes(UTF_8)) {
      if (each > ' ' && each < 0x7F && escaped.indexOf(each) < 0) {
        encoded.append((char) each);
      } else {
        encoded.append('%').append(HEX.toHexDigits(each));
      }
    }
    return encoded.toString();
  }

  /** Returns text that is not percent-encoded UTF-8 as it is. A plus sign stays one. */
  public static String percentDecode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    byte[] source = text.getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(source.length);
    int at = 0;
    while (at < source.length) {
      if (source[at] != '%') {
        bytes.write(source[at++]);
      } else if (at + 2 < source.length
          && HexFormat.isHexDigit(source[at + 1])
          && HexFormat.isHexDigit(source[at + 2])) {
        bytes.write(
            HexFormat.fromHexDigit(source[at + 1]) * 16 + HexFormat.fromHexDigit(source[at + 2]));
        at += 3;
      } else {
        return text;
      }
    }
    return utf8(bytes.toByteArray()).orElse(text);
  }

  public static String formDecode(String text) {
    return percentDecode(text.replace('+', ' '));
  }

  /** Tells whether the text may be the name of a header, a cookie or a parameter. */
  public static boolean isToken(String text) {
    return !text.isEmpty()
        && text.chars().allMatch(c -> c > ' ' && c < 0x7F && "\"(),/:;<=>?@[\\]{}".indexOf(c) < 0);
  }
}
