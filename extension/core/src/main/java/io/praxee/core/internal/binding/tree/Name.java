package io.praxee.core.internal.binding.tree;

/** A key, with its JSON form encoded beforehand. */
public final class Name {
  private final String text;
  private final byte[] json;

  public Name(String text, byte[] json) {
    this.text = text;
    this.json = json;
  }

  public String text() {
    return text;
  }

  /** Returns the key in quotes, with its colon. The caller must not change it. */
  public byte[] json() {
    return json;
  }
}
