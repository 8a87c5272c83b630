package io.praxee.core.internal.support;

/** The one logger, which servers show under the category {@code io.praxee}. */
public final class Log {
  public static final java.util.logging.Logger PRAXEE =
      java.util.logging.Logger.getLogger("io.praxee");

  private Log() {}
}
