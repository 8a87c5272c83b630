package io.praxee.web;

/** A value does not fit its cookie. The call that throws it changes nothing. */
public final class CookieOverflowException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that gives the sizes and the remedy. */
  public CookieOverflowException(String message) {
    super(message);
  }
}
