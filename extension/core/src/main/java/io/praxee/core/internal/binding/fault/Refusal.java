package io.praxee.core.internal.binding.fault;

/** Ends the reading of input that is malformed, too large or of the wrong type. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final transient Message reason;
  private final transient Place place = new Place();

  Refusal(int status, Message reason) {
    super(null, null, false, false);
    this.status = status;
    this.reason = reason;
  }

  /** Notes, on the way up, the key or index under which it happened. */
  public Refusal under(String key) {
    place.under(key);
    return this;
  }

  public Refusal within(Place outer) {
    place.within(outer);
    return this;
  }

  public int status() {
    return status;
  }

  public Message reason() {
    return reason;
  }

  Place place() {
    return place;
  }

  @Override
  public String getMessage() {
    return place.pointer() + " " + reason;
  }
}
