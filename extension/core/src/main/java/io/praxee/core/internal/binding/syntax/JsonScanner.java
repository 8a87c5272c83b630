package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Reads the tokens of strict JSON from UTF-8. */
final class JsonScanner {
  static final int END = -1;

  private final byte[] bytes;
  private int at;

  JsonScanner(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Skips white space, and returns the next byte without taking it. */
  int peek() {
    for (; at < bytes.length; at++) {
      int next = bytes[at] & 0xFF;
      if (next > ' ' || (next != ' ' && next != '\n' && next != '\r' && next != '\t')) {
        return next;
      }
    }
    return END;
  }

  void advance() {
    at++;
  }

  /** Takes these bytes if they come next. */
  boolean take(byte[] expected) {
    int end = at + expected.length;
    if (end > bytes.length || !Arrays.equals(bytes, at, end, expected, 0, expected.length)) {
      return false;
    }
    at = end;
    return true;
  }

  String word(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (at + i >= bytes.length || bytes[at + i] != word.charAt(i)) {
        throw expected("a value");
      }
    }
    at += word.length();
    return word;
  }

  String number() {
    int start = at;
    takeOne('-');
    if (!takeOne('0')) {
      digits();
    } else if (atDigit()) {
      throw expected("a number with no leading zero");
    }
    if (takeOne('.')) {
      digits();
    }
    if (takeOne('e') || takeOne('E')) {
      if (!takeOne('+')) {
        takeOne('-');
      }
      digits();
    }
    return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
  }

  private boolean takeOne(char expected) {
    boolean found = at < bytes.length && bytes[at] == expected;
    if (found) {
      at++;
    }
    return found;
  }

  private boolean atDigit() {
    return at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9';
  }

  private void digits() {
    if (!atDigit()) {
      throw expected("a digit");
    }
    while (atDigit()) {
      at++;
    }
  }

  /** Takes the string whose opening quote comes next. */
  String string() {
    at++;
    String run = unescapedRun();
    if (bytes[at++] == '"') {
      return run;
    }
    StringBuilder text = new StringBuilder(run);
    do {
      escape(text);
      text.append(unescapedRun());
    } while (bytes[at++] != '"');
    return text.toString();
  }

  /** Takes the text up to a quote or a backslash. */
  private String unescapedRun() {
    int start = at;
    at = JsonStrings.plainUntil(bytes, start, bytes.length);
    if (at == bytes.length) {
      throw Cause.JSON_ENDS_EARLY.refusal();
    }
    if (bytes[at] < ' ') {
      throw here(Cause.JSON_CONTROL, "");
    }
    return utf8(start, at - start);
  }

  private String utf8(int start, int length) {
    String text = new String(bytes, start, length, StandardCharsets.UTF_8);
    // The fast decoder replaces bad bytes; only the strict one can tell that from a real U+FFFD.
    return text.indexOf('\uFFFD') < 0
        ? text
        : Charsets.decode(bytes, start, length, StandardCharsets.UTF_8);
  }

  private void escape(StringBuilder text) {
    if (takeOne('u')) {
      char unit = hexUnit();
      text.append(unit);
      if (Character.isSurrogate(unit)) {
        char low = takeOne('\\') && takeOne('u') ? hexUnit() : ' ';
        if (!Character.isSurrogatePair(unit, low)) {
          throw here(Cause.JSON_SURROGATE, "");
        }
        text.append(low);
      }
      return;
    }
    int known = at < bytes.length ? "\"\\/bfnrt".indexOf(bytes[at] & 0xFF) : -1;
    if (known < 0) {
      throw expected("an escape such as \\n or \\\\");
    }
    text.append("\"\\/\b\f\n\r\t".charAt(known));
    at++;
  }

  private char hexUnit() {
    int unit = 0;
    for (int i = 0; i < 4; i++, at++) {
      if (at >= bytes.length || !HexFormat.isHexDigit(bytes[at] & 0xFF)) {
        throw expected("four hexadecimal digits");
      }
      unit = unit * 16 + HexFormat.fromHexDigit(bytes[at]);
    }
    return (char) unit;
  }

  Refusal expected(String what) {
    if (at >= bytes.length) {
      return Cause.JSON_ENDS_EARLY.refusal();
    }
    boolean comment =
        bytes[at] == '/' && at + 1 < bytes.length && (bytes[at + 1] == '/' || bytes[at + 1] == '*');
    return here(comment ? Cause.JSON_COMMENT : Cause.JSON_SYNTAX, what);
  }

  Refusal here(Cause cause, String detail) {
    int line = 1;
    int column = 1;
    for (int i = 0; i < at; i++) {
      if (bytes[i] == '\n') {
        line++;
        column = 1;
      } else if ((bytes[i] & 0xC0) != 0x80) {
        column++;
      }
    }
    return cause.refusal(line, column, detail);
  }
}
