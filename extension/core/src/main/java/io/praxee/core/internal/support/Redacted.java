package io.praxee.core.internal.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Stands in the log for an exception whose messages hold something secret. */
public final class Redacted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private Redacted(String text) {
    super(text);
  }

  /** Returns the exception itself if the filter changes none of its messages, or else a copy. */
  public static Throwable of(Throwable thrown, UnaryOperator<String> filter) {
    Map<Throwable, Redacted> copies = new LinkedHashMap<>();
    Throwable copy = copy(thrown, filter, copies);
    return copies.entrySet().stream()
            .allMatch(each -> each.getKey().toString().equals(each.getValue().getMessage()))
        ? thrown
        : copy;
  }

  private static Redacted copy(
      Throwable thrown, UnaryOperator<String> filter, Map<Throwable, Redacted> copies) {
    Redacted copy = new Redacted(filter.apply(thrown.toString()));
    copy.setStackTrace(thrown.getStackTrace());
    copies.put(thrown, copy);
    Throwable cause = thrown.getCause();
    if (cause != null && !copies.containsKey(cause)) {
      copy.initCause(copy(cause, filter, copies));
    }
    for (Throwable suppressed : thrown.getSuppressed()) {
      if (!copies.containsKey(suppressed)) {
        copy.addSuppressed(copy(suppressed, filter, copies));
      }
    }
    return copy;
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // The message starts with the original's class.
  public String toString() {
    return String.valueOf(getMessage());
  }
}
