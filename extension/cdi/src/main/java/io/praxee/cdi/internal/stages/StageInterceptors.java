package io.praxee.cdi.internal.stages;

import io.praxee.core.internal.lifecycle.ActiveExchange;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The built-in stages as bindings on the generated methods. An interceptor that does not proceed is
 * a shortcut.
 */
public final class StageInterceptors {
  public static final List<Class<?>> ALL =
      List.of(Responding.class, Loading.class, Validating.class, Acting.class);
  public static final List<Class<? extends Annotation>> BINDINGS =
      List.of(ResponseStage.class, LoadRequestStage.class, ValidateStage.class, ActionStage.class);

  private static final int FIRST = Interceptor.Priority.LIBRARY_BEFORE;

  private StageInterceptors() {}

  /** Binds the {@code response} stage. */
  @InterceptorBinding
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE})
  public @interface ResponseStage {}

  /** Binds the {@code load_request} stage. */
  @InterceptorBinding
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE})
  public @interface LoadRequestStage {}

  /** Binds the {@code validate} stage. */
  @InterceptorBinding
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE})
  public @interface ValidateStage {}

  /** Binds the {@code action} stage. */
  @InterceptorBinding
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE})
  public @interface ActionStage {}

  /** Stands outermost, so that it also runs after shortcuts and exceptions. */
  @Interceptor
  @ResponseStage
  @Priority(FIRST)
  public static class Responding {
    @Inject Handoff handoff;

    @AroundInvoke
    Object respond(InvocationContext invocation) throws IOException {
      CompletableFuture<Response> response = handoff.take().serve(invocation::proceed);
      return invocation.getMethod().getReturnType() == Response.class ? response.join() : response;
    }
  }

  /** Gathers the raw input. */
  @Interceptor
  @LoadRequestStage
  @Priority(FIRST + 1)
  public static class Loading {
    @Inject Handoff handoff;

    @AroundInvoke
    @Nullable Object load(InvocationContext invocation) throws Exception {
      ActiveExchange exchange = handoff.exchange();
      return exchange.pipeline().loadRequest(exchange) ? invocation.proceed() : null;
    }
  }

  /** Binds and validates it. */
  @Interceptor
  @ValidateStage
  @Priority(FIRST + 2)
  public static class Validating {
    @Inject Handoff handoff;

    @AroundInvoke
    @Nullable Object validate(InvocationContext invocation) throws Exception {
      ActiveExchange exchange = handoff.exchange();
      return exchange.pipeline().validate(exchange) ? invocation.proceed() : null;
    }
  }

  /** Runs the action's callbacks round the generated method, which calls the controller. */
  @Interceptor
  @ActionStage
  @Priority(FIRST + 3)
  public static class Acting {
    @Inject Handoff handoff;

    @AroundInvoke
    @Nullable Object act(InvocationContext invocation) {
      ActiveExchange exchange = handoff.exchange();
      exchange.pipeline().act(exchange, invocation::proceed);
      return null;
    }
  }
}
