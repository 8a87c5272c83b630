package io.praxee.client;

/** The contract's types serve both ends, and some of their methods only one. */
final class ServerSide {
  private ServerSide() {}

  static IllegalStateException only(String task) {
    return new IllegalStateException("Only a server can " + task + ".");
  }

  /** Returns what a client's action returned as the client's own type. */
  static <T> T narrowed(Object returned, Class<T> type) {
    if (!type.isInstance(returned)) {
      throw new IllegalArgumentException(
          "This " + returned.getClass().getSimpleName() + " did not come from a client.");
    }
    return type.cast(returned);
  }
}
