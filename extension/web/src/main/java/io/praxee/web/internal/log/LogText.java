package io.praxee.web.internal.log;

import io.praxee.Upload;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values so that no input can start a line or a field of its own. */
final class LogText {
  private final StringBuilder text = new StringBuilder();
  private final int limit;

  private LogText(int limit) {
    this.limit = limit;
  }

  /** Returns text bare if that is unambiguous, and anything else as JSON. */
  static String of(@Nullable Object value, int limit) {
    LogText log = new LogText(limit);
    if (value instanceof String word
        && !word.isEmpty()
        && word.chars().allMatch(c -> c > ' ' && c < 0x7F && c != '"')) {
      log.text.append(word);
    } else {
      log.json(value);
    }
    return log.text.length() > limit ? log.text.substring(0, limit) + "..." : log.text.toString();
  }

  private void json(@Nullable Object value) {
    if (text.length() > limit) {
      return;
    }
    if (value instanceof Map<?, ?> map) {
      each('{', map.entrySet(), '}');
    } else if (value instanceof List<?> list) {
      each('[', list, ']');
    } else if (value instanceof Map.Entry<?, ?> member) {
      json(member.getKey());
      text.append(':');
      json(member.getValue());
    } else if (value instanceof Upload upload) {
      quote("file of " + upload.size() + " bytes");
    } else if (value instanceof String string) {
      quote(string);
    } else {
      text.append(value);
    }
  }

  private void each(char open, Collection<?> items, char close) {
    text.append(open);
    int start = text.length();
    for (Object item : items) {
      if (text.length() > limit) {
        return;
      }
      text.append(text.length() > start ? "," : "");
      json(item);
    }
    text.append(close);
  }

  private void quote(String string) {
    text.append('"');
    for (int i = 0; i < string.length() && text.length() <= limit; i++) {
      char c = string.charAt(i);
      int type = Character.getType(c);
      if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    text.append('"');
  }
}
