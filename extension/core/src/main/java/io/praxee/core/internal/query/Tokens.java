package io.praxee.core.internal.query;

import java.util.function.IntPredicate;

/** Steps through the text of one parameter. White space is never skipped. */
final class Tokens {
  private final String text;
  private int at;

  Tokens(String text) {
    this.text = text;
  }

  /** Tells whether a character may stand in an attribute's name. */
  static boolean isInName(int character) {
    return Character.isLetterOrDigit(character)
        || character == '_'
        || character == '-'
        || character == '$';
  }

  int at() {
    return at;
  }

  boolean atEnd() {
    return at == text.length();
  }

  boolean sees(String token) {
    return text.startsWith(token, at);
  }

  boolean follows(char character) {
    return at > 0 && text.charAt(at - 1) == character;
  }

  boolean take(String token) {
    boolean seen = sees(token);
    if (seen) {
      at += token.length();
    }
    return seen;
  }

  String upTo(String stops) {
    return takeWhile(character -> stops.indexOf(character) < 0);
  }

  String name(String expected) {
    return required(takeWhile(Tokens::isInName), expected);
  }

  String path(String expected) {
    return required(takeWhile(character -> isInName(character) || character == '.'), expected);
  }

  void expectEnd(String expected) {
    if (!atEnd()) {
      throw unexpected(expected);
    }
  }

  QueryError unexpected(String expected) {
    String found =
        atEnd()
            ? "the end"
            : sees(" ")
                ? "a space (a plus sign is sent as %2B)"
                : QueryError.quoted(Character.toString(text.codePointAt(at)));
    return new QueryError("malformed", at, "expected " + expected + ", but found " + found + ".");
  }

  private String required(String taken, String expected) {
    if (taken.isEmpty()) {
      throw unexpected(expected);
    }
    return taken;
  }

  private String takeWhile(IntPredicate test) {
    int start = at;
    while (!atEnd() && test.test(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }
}
