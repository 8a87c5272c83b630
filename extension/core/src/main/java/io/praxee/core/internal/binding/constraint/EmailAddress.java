package io.praxee.core.internal.binding.constraint;

import java.net.IDN;
import java.net.URI;
import java.util.regex.Pattern;

/** The syntax of an address, as loose as {@code @Email} is on the servers. Empty text passes. */
final class EmailAddress {
  private static final int LONGEST_LOCAL_PART = 64;
  private static final int LONGEST_DOMAIN = 255;
  private static final String LETTER = "\\w!#$%&'*+/=?^`{|}~\\x{80}-\\x{FFFF}";
  private static final String WORD =
      "(?:[-" + LETTER + "]++|\"(?:[-" + LETTER + ".(),<>\\[\\]:; @]|\\\\[\\\\\"])++\")";
  private static final String LABEL = "[" + LETTER + "]++(?:-++[" + LETTER + "]++)*+";
  private static final Pattern LOCAL_PART = Pattern.compile(WORD + "(?:\\." + WORD + ")*+");
  private static final Pattern HOST =
      Pattern.compile(LABEL + "(?:\\." + LABEL + ")*+|\\[\\d{1,3}(?:\\.\\d{1,3}){3}]");
  private static final String IPV6 = "[IPv6:";

  private EmailAddress() {}

  static boolean isValid(String text) {
    int at = text.lastIndexOf('@');
    if (at < 0) {
      return text.isEmpty();
    }
    return at <= LONGEST_LOCAL_PART
        && LOCAL_PART.matcher(text).region(0, at).matches()
        && isDomain(text.substring(at + 1));
  }

  private static boolean isDomain(String domain) {
    try {
      if (domain.length() > 2 * LONGEST_DOMAIN) {
        return false;
      }
      if (domain.regionMatches(true, 0, IPV6, 0, IPV6.length())) {
        return domain.endsWith("]")
            && URI.create("//[" + domain.substring(IPV6.length())).getHost() != null;
      }
      return HOST.matcher(domain).matches() && IDN.toASCII(domain).length() <= LONGEST_DOMAIN;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }
}
