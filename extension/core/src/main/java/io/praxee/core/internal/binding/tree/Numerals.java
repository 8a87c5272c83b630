package io.praxee.core.internal.binding.tree;

/** The decimal notation of numbers: ASCII digits, with no grouping and no other base. */
public final class Numerals {
  private Numerals() {}

  public static boolean isWhole(String text) {
    int start = afterSign(text, 0);
    return start < text.length() && afterDigits(text, start) == text.length();
  }

  public static boolean isDecimal(String text) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    int digits = at - start;
    if (at < text.length() && text.charAt(at) == '.') {
      int end = afterDigits(text, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (digits == 0 || at == text.length()) {
      return digits > 0;
    }
    return (text.charAt(at) == 'e' || text.charAt(at) == 'E') && isWhole(text.substring(at + 1));
  }

  /** Tells whether a decimal's length and exponent are both small enough to compute with. */
  public static boolean isWithin(String decimal, int limit) {
    if (decimal.length() > limit) {
      return false;
    }
    int mark = Math.max(decimal.indexOf('e'), decimal.indexOf('E'));
    long exponent = 0;
    if (mark >= 0) {
      for (int i = afterSign(decimal, mark + 1); i < decimal.length() && exponent <= limit; i++) {
        exponent = exponent * 10 + (decimal.charAt(i) - '0');
      }
    }
    return exponent <= limit;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
