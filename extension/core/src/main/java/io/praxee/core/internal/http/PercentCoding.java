package io.praxee.core.internal.http;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Percent-encoding in UTF-8, for paths, queries and headers. */
public final class PercentCoding {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String UNRESERVED = "-._~";
  private static final String IN_URI = UNRESERVED + "!$&'()*+,;=:@/?";

  private PercentCoding() {}

  /** Encodes a segment of a path, or a key or value of a query. */
  public static String encode(String text) {
    return encodeUnless(text, at -> isPlain(text.charAt(at), UNRESERVED));
  }

  /** Encodes all but letters, digits and that punctuation. */
  public static String encode(String text, String punctuation) {
    return encodeUnless(text, at -> isPlain(text.charAt(at), punctuation));
  }

  /** Encodes the literal part of a route, whose punctuation stays as its author wrote it. */
  public static String encodeLiteral(String text) {
    return encodeUnless(text, at -> isPlain(text.charAt(at), IN_URI) && text.charAt(at) != '?');
  }

  /** Encodes what a URI may not hold, a lone percent sign included, and nothing else. */
  public static String repair(String raw) {
    return encodeUnless(raw, at -> isPlain(raw.charAt(at), IN_URI) || startsEscape(raw, at));
  }

  static String encodeForHeader(String text) {
    return encodeUnless(text, at -> text.charAt(at) >= ' ' && text.charAt(at) < 127);
  }

  /** Decodes text in which a plus is a plus; null if an escape is cut short or is not UTF-8. */
  public static @Nullable String decode(String raw) {
    int percent = raw.indexOf('%');
    if (percent < 0) {
      return raw;
    }
    StringBuilder text = new StringBuilder(raw.length()).append(raw, 0, percent);
    ByteBuffer bytes = ByteBuffer.allocate(raw.length() / 3);
    int at = percent;
    while (at < raw.length()) {
      if (raw.charAt(at) != '%') {
        text.append(raw.charAt(at++));
        continue;
      }
      for (bytes.clear(); startsEscape(raw, at); at += 3) {
        bytes.put((byte) HexFormat.fromHexDigits(raw, at + 1, at + 3));
      }
      if (bytes.position() == 0) {
        return null;
      }
      try {
        text.append(StandardCharsets.UTF_8.newDecoder().decode(bytes.flip()));
      } catch (CharacterCodingException e) {
        return null;
      }
    }
    return text.toString();
  }

  private static String encodeUnless(String text, java.util.function.IntPredicate keptAt) {
    int at = 0;
    while (at < text.length() && keptAt.test(at)) {
      at++;
    }
    if (at == text.length()) {
      return text;
    }
    StringBuilder encoded = new StringBuilder(text.length() + 16).append(text, 0, at);
    while (at < text.length()) {
      int end = at + Character.charCount(text.codePointAt(at));
      if (keptAt.test(at)) {
        encoded.append(text, at, end);
      } else {
        for (byte each : text.substring(at, end).getBytes(StandardCharsets.UTF_8)) {
          encoded.append('%').append(HEX.toHexDigits(each));
        }
      }
      at = end;
    }
    return encoded.toString();
  }

  private static boolean isPlain(char c, String punctuation) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || punctuation.indexOf(c) >= 0;
  }

  private static boolean startsEscape(String raw, int at) {
    return at + 2 < raw.length()
        && raw.charAt(at) == '%'
        && HexFormat.isHexDigit(raw.charAt(at + 1))
        && HexFormat.isHexDigit(raw.charAt(at + 2));
  }
}
