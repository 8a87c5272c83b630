package io.praxee.core.internal.lifecycle;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How far a request has come. Only the life cycle reads and writes it. */
final class Progress {
  /** The way into the next interceptor, for the stage that is running. */
  @Nullable Callable<?> proceed;

  /** The values of the parameters that plugins supply, by position. */
  Map<Integer, @Nullable Object> supplied = Map.of();

  /** The result that the request has been suspended for. */
  @Nullable CompletableFuture<@Nullable Object> awaited;

  /** A status that Praxee or a plugin chose, which therefore needs no declaration; or 0. */
  int exemptStatus;

  /** What takes secrets out of an exception's messages. */
  List<UnaryOperator<String>> messageFilters = List.of();

  @Nullable Throwable failure;

  /** The request that included this one. */
  @Nullable ActiveExchange outer;

  boolean inController;
  boolean goesOn;
  boolean rolledBack;
  boolean responded;
  boolean closed;
}
