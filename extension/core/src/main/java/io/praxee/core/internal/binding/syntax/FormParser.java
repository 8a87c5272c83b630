package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses a query, or a body in {@code application/x-www-form-urlencoded}. */
public final class FormParser {
  private FormParser() {}

  public static Node.Fields query(String query, Budget budget) {
    return pairs(query.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8, budget);
  }

  public static Node.Fields body(byte[] body, @Nullable Charset declared, Budget budget) {
    if (Charsets.marked(body) != null
        || (declared != null && declared.name().startsWith("UTF-16"))) {
      return pairs(Charsets.toUtf8(body, declared), StandardCharsets.UTF_8, budget);
    }
    return pairs(body, Objects.requireNonNullElse(declared, StandardCharsets.UTF_8), budget);
  }

  private static Node.Fields pairs(byte[] bytes, Charset charset, Budget budget) {
    NestedKeys keys = new NestedKeys(budget);
    int length = withoutFinalLineBreaks(bytes);
    for (int start = 0; start < length; ) {
      int end = indexOf(bytes, '&', start, length);
      int equals = indexOf(bytes, '=', start, end);
      if (equals > start) {
        String key = decode(bytes, start, equals, charset);
        Node value;
        try {
          value =
              equals == end
                  ? Node.Null.VALUE
                  : new Node.Text(decode(bytes, equals + 1, end, charset));
        } catch (Refusal refusal) {
          throw keys.locate(refusal, key);
        }
        keys.put(key, value);
      }
      start = end + 1;
    }
    return keys.root();
  }

  /** An editor or {@code echo} adds them. One that belongs to a value is percent-encoded. */
  private static int withoutFinalLineBreaks(byte[] bytes) {
    int length = bytes.length;
    while (length > 0 && (bytes[length - 1] == '\n' || bytes[length - 1] == '\r')) {
      length--;
    }
    return length;
  }

  private static int indexOf(byte[] bytes, char wanted, int from, int end) {
    int at = from;
    while (at < end && bytes[at] != wanted) {
      at++;
    }
    return at;
  }

  private static String decode(byte[] bytes, int from, int end, Charset charset) {
    int at = from;
    while (at < end && bytes[at] >= ' ' && bytes[at] != '%' && bytes[at] != '+') {
      at++;
    }
    if (at == end) {
      return new String(bytes, from, end - from, StandardCharsets.ISO_8859_1);
    }
    byte[] decoded = new byte[end - from];
    int size = 0;
    for (at = from; at < end; at++) {
      byte next = bytes[at];
      if (next == '%') {
        if (at + 2 >= end
            || !HexFormat.isHexDigit(bytes[at + 1] & 0xFF)
            || !HexFormat.isHexDigit(bytes[at + 2] & 0xFF)) {
          throw Cause.PERCENT_ESCAPE.refusal();
        }
        decoded[size++] =
            (byte)
                (HexFormat.fromHexDigit(bytes[at + 1]) * 16
                    + HexFormat.fromHexDigit(bytes[at + 2]));
        at += 2;
      } else {
        decoded[size++] = next == '+' ? (byte) ' ' : next;
      }
    }
    return Charsets.decode(decoded, 0, size, charset);
  }
}
