package io.praxee.core.internal.binding.patch;

import io.praxee.In;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Place;

/** Ends a well-formed patch that does not fit its target. */
public final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int operation;
  private final transient Message reason;

  Misfit(int operation, Message reason) {
    super(null, null, false, false);
    this.operation = operation;
    this.reason = reason;
  }

  /** Returns the operation's place in the patch. */
  public Place place() {
    return new Place(In.PAYLOAD, "/" + operation);
  }

  public Message reason() {
    return reason;
  }
}
