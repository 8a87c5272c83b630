package io.praxee.core.internal.lifecycle;

import io.praxee.Reply;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.ReturnShape;
import io.praxee.core.internal.reply.ActionReplies;
import io.praxee.core.internal.reply.Offer;
import io.praxee.core.internal.reply.PendingResponse;
import io.praxee.core.internal.support.Log;
import java.lang.invoke.MethodHandle;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Calls one action's controller, and makes the response from its result. */
public final class ControllerCall {
  private static final Object TIMED_OUT = new Object();

  private final BeanRef controller;
  private final MethodHandle method;
  private final ReturnShape returns;
  private final boolean answersEmpty;
  private final Duration timeout;

  public ControllerCall(ActionDraft action, ActionReplies replies, Duration timeout) {
    this.controller = action.endpoint().bean();
    this.returns = action.returns();
    this.answersEmpty = replies.isEmptyByDefault();
    this.timeout = timeout;
    MethodHandle direct = BeanMethods.handle(action.method());
    method =
        direct
            .asType(direct.type().generic())
            .asSpreader(Object[].class, action.method().getParameterCount());
  }

  boolean isAsync() {
    return returns.async();
  }

  /** Makes the call, and tells whether the request goes on now. */
  boolean call(ActiveExchange exchange, boolean maySuspend) {
    Progress progress = exchange.progress();
    @Nullable Object[] arguments = exchange.request().input().arguments();
    progress.supplied.forEach((position, value) -> arguments[position] = value);
    Object result;
    progress.rolledBack = false;
    progress.inController = true;
    try {
      result = (Object) method.invokeExact(exchange.instanceOf(controller), arguments);
    } catch (Throwable thrown) {
      return accept(exchange, null, thrown);
    } finally {
      progress.inController = false;
    }
    if (!returns.async()) {
      return accept(exchange, result, null);
    }
    CompletableFuture<@Nullable Object> awaited =
        limited(
            (CompletionStage<?>)
                Objects.requireNonNull(
                    result,
                    () -> exchange.action() + " returned null in place of a CompletionStage."));
    if (maySuspend && !awaited.isDone()) {
      progress.awaited = awaited;
      return false;
    }
    return accept(exchange, awaited);
  }

  /** Copies the stage, so that the time limit does not complete what the application may share. */
  private CompletableFuture<@Nullable Object> limited(CompletionStage<?> stage) {
    CompletableFuture<@Nullable Object> copy = new CompletableFuture<>();
    var unused =
        stage.handle(
            (value, failure) ->
                failure == null ? copy.complete(value) : copy.completeExceptionally(failure));
    return copy.completeOnTimeout(TIMED_OUT, timeout.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Takes the result of a stage, and waits for it if need be. */
  boolean accept(ActiveExchange exchange, CompletableFuture<@Nullable Object> awaited) {
    Object result;
    try {
      result = awaited.join();
    } catch (CompletionException | CancellationException e) {
      return accept(
          exchange,
          null,
          e instanceof CompletionException && e.getCause() != null ? e.getCause() : e);
    }
    if (TIMED_OUT.equals(result)) {
      Log.PRAXEE.warning(
          exchange.action()
              + " gave no result within "
              + timeout
              + ", the limit of praxee.limits.async-timeout.");
      exchange.shortcut(
          Reply.serviceUnavailable().detail("The result did not come in time."),
          "the time limit",
          false);
      return false;
    }
    return accept(exchange, result, null);
  }

  private boolean accept(
      ActiveExchange exchange, @Nullable Object result, @Nullable Throwable failure) {
    if (failure != null) {
      exchange.shortcut(Hook.thrownReply(failure), exchange.action().toString(), true);
      return false;
    }
    PendingResponse response = exchange.response();
    Object value = result instanceof Optional<?> optional ? optional.orElse(null) : result;
    if (value instanceof Reply<?> reply) {
      response.set(reply);
    } else if (value != null) {
      Reply<?> foreign =
          returns.kind() == ReturnShape.Kind.FOREIGN || returns.kind() == ReturnShape.Kind.UNKNOWN
              ? exchange.server().replyOf(value)
              : null;
      if (foreign == null) {
        response.body(value);
      } else {
        response.set(foreign);
      }
    } else if (returns.optional()) {
      response.set(Reply.notFound());
    } else if (returns.kind() != ReturnShape.Kind.NONE) {
      throw new IllegalStateException(
          exchange.action()
              + " returned null. Return a value or a Reply, or declare the result as Optional.");
    } else if (answersEmpty && !rendersSomething(exchange.request().offer())) {
      response.answerEmptyWithNoContent();
    }
    if (exchange.progress().rolledBack && response.status() < 400) {
      throw new IllegalStateException(
          exchange.action()
              + " answered "
              + response.status()
              + ", but its transaction was rolled back. Let the exception that caused it through, or answer with an error.");
    }
    return true;
  }

  private static boolean rendersSomething(@Nullable Offer offer) {
    return offer != null && offer.renderer() != null;
  }
}
