package io.praxee;

import jakarta.ejb.ApplicationException;

/**
 * Shortcuts to a reply from anywhere below an action or a callback. It rolls a transaction back,
 * has no stack trace, and is not logged. {@link Reply#toException()} makes one.
 */
@ApplicationException(rollback = true)
public final class ReplyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Reply<?> reply;

  ReplyException(Reply<?> reply) {
    super(null, null, false, false);
    this.reply = reply;
  }

  /** Returns the reply to send. */
  public Reply<?> reply() {
    return reply;
  }

  @Override
  public String getMessage() {
    return String.valueOf(reply);
  }
}
