package io.praxee.core.internal.binding.fault;

import io.praxee.In;

/** A place in a request. It grows from the inside out, so that valid input pays for no pointer. */
public final class Place {
  private In in = In.PAYLOAD;
  private String pointer = "";

  public Place() {}

  public Place(In in, String pointer) {
    this.in = in;
    this.pointer = pointer;
  }

  public static String segment(String key) {
    return "/" + Message.clip(key).replace("~", "~0").replace("/", "~1");
  }

  public In in() {
    return in;
  }

  public String pointer() {
    return pointer;
  }

  void under(String key) {
    pointer = segment(key) + pointer;
  }

  void within(Place outer) {
    in = outer.in;
    pointer = outer.pointer + pointer;
  }

  void moveTo(In part) {
    in = part;
  }
}
