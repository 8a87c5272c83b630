package io.praxee.core.internal.http;

/** A response header that cannot break out of its line, whatever text it was made from. */
public record HeaderLine(String name, String value) {
  public HeaderLine {
    if (!HeaderValues.isToken(name)) {
      throw new IllegalArgumentException(
          "\"" + PercentCoding.encodeForHeader(name) + "\" is not the name of a header.");
    }
    value = PercentCoding.encodeForHeader(value);
  }

  public boolean is(String other) {
    return name.equalsIgnoreCase(other);
  }
}
