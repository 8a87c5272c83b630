package io.praxee.core.internal.lifecycle;

import io.praxee.Exchange;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.Stage;
import io.praxee.core.internal.binding.BoundInput;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.DeclaredAction;
import io.praxee.core.internal.http.ServerRequest;
import io.praxee.core.internal.http.ServerResponse;
import io.praxee.core.internal.reply.ActionReplies;
import io.praxee.core.internal.reply.Offers;
import io.praxee.core.internal.routing.Routing;
import io.praxee.core.internal.support.Throwables;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stages of one action, put together at deployment. The container's interceptors drive it:
 * {@link #serve} is outermost, and then come {@link #loadRequest}, {@link #validate}, {@link #act}
 * and {@link #callController}, each inside the one before.
 */
public final class Pipeline {
  private final DeclaredAction action;
  private final Facilities facilities;
  private final @Nullable RoleGuard guard;
  private final Map<Integer, Function<Exchange, @Nullable Object>> suppliers;
  private final ControllerCall controller;
  private final Responder responder;
  private final Rescues rescues;
  private final StageRunner request;
  private final List<StageRunner> upToLoadRequest;
  private final List<StageRunner> upToValidate;
  private final List<StageRunner> inValidate;
  private final List<StageRunner> beforeAction;
  private final StageRunner actionStage;
  private final List<StageRunner> afterAction;
  private final StageRunner response;

  public Pipeline(
      DeclaredAction action,
      ActionDraft draft,
      @Nullable RoleGuard guard,
      Responder responder,
      Facilities facilities) {
    this.action = action;
    this.facilities = facilities;
    this.guard = guard;
    this.responder = responder;
    suppliers = draft.supplied();
    controller = new ControllerCall(draft, responder.replies(), facilities.asyncTimeout());
    StagePlan plan = draft.stages();
    rescues = plan.rescues();
    List<String> names = plan.outerStages();
    List<StageRunner> outer =
        names.stream().map(name -> plan.runner(name, workOf(name, plan))).toList();
    int afterLoad = names.indexOf(Stage.LOAD_REQUEST) + 1;
    int afterValidate = names.indexOf(Stage.VALIDATE) + 1;
    int acting = names.indexOf(Stage.ACTION);
    upToLoadRequest = List.copyOf(outer.subList(0, afterLoad));
    upToValidate = List.copyOf(outer.subList(afterLoad, afterValidate));
    beforeAction = List.copyOf(outer.subList(afterValidate, acting));
    actionStage = outer.get(acting);
    afterAction = List.copyOf(outer.subList(acting + 1, outer.size() - 1));
    response = outer.get(outer.size() - 1);
    inValidate =
        plan.stagesInValidate().stream()
            .map(name -> plan.runner(name, workOf(name, plan)))
            .toList();
    request = plan.runner(Stage.REQUEST, this::runStages);
  }

  private StageRunner.Work workOf(String stage, StagePlan plan) {
    return switch (stage) {
      case Stage.LOAD_REQUEST -> exchange -> binds(exchange, stage, input -> {});
      case Stage.VALIDATE -> exchange -> StageRunner.runAll(inValidate, exchange);
      case Stage.HEADERS_AND_PARAMS ->
          exchange -> binds(exchange, stage, BoundInput::bindParams) && supplies(exchange);
      case Stage.PAYLOAD -> exchange -> binds(exchange, stage, BoundInput::bindPayload);
      case Stage.ACTION -> Pipeline::proceedToController;
      case Stage.RESPONSE -> exchange -> responder.encodeAndCheck(exchange);
      default -> plan.addedWork(stage);
    };
  }

  public DeclaredAction action() {
    return action;
  }

  /** Tells whether a request may have to wait for its response without a thread. */
  public boolean maySuspend() {
    return controller.isAsync() && !request.isWrapped() && !actionStage.isWrapped();
  }

  public ActiveExchange open(ServerRequest raw, Routing.Match match, Server server) {
    ActionReplies replies = responder.replies();
    return new ActiveExchange(
        this,
        facilities,
        server,
        new RoutedRequest(raw, match, action.binder(), replies.offers(), facilities.proxies()),
        replies.newResponse());
  }

  /**
   * Runs a request round the inner stages. The result is complete at once, unless {@link
   * #maySuspend}.
   */
  public CompletableFuture<ServerResponse> serve(ActiveExchange exchange, Callable<?> innerStages) {
    return facilities
        .current()
        .during(
            exchange,
            () -> {
              Timeline timeline = exchange.timeline();
              if (timeline != null) {
                timeline.requestStarts(exchange);
              }
              exchange.progress().proceed = innerStages;
              guarded(exchange, request::run);
              CompletableFuture<@Nullable Object> awaited = exchange.progress().awaited;
              return awaited == null
                  ? CompletableFuture.completedFuture(finish(exchange))
                  : awaited.handle((value, failure) -> resume(exchange, awaited));
            });
  }

  public boolean loadRequest(ActiveExchange exchange) {
    return StageRunner.runAll(upToLoadRequest, exchange);
  }

  public boolean validate(ActiveExchange exchange) {
    if (!StageRunner.runAll(upToValidate, exchange)) {
      return false;
    }
    // After validation, so that a 406 hides no mistake in the input; before the action, so that
    // nothing is changed.
    Offers offers = responder.replies().offers();
    if (offers.isBinding() && exchange.request().offer() == null) {
      exchange.shortcut(offers.notAcceptable(), "negotiation", false);
      return false;
    }
    return true;
  }

  /**
   * Runs the action stage and its neighbours round a call that leads to {@link #callController}.
   */
  public void act(ActiveExchange exchange, Callable<?> call) {
    Progress progress = exchange.progress();
    Callable<?> outer = progress.proceed;
    progress.proceed = call;
    try {
      if (StageRunner.runAll(beforeAction, exchange) && actionStage.run(exchange)) {
        StageRunner.runAll(afterAction, exchange);
      }
    } finally {
      progress.proceed = outer;
    }
  }

  public void callController(ActiveExchange exchange) {
    exchange.progress().goesOn = controller.call(exchange, maySuspend());
  }

  /** Takes note of what a controller's method returned, while its transaction is still open. */
  public void beforeCommit(
      ActiveExchange exchange, Method method, @Nullable Object result, boolean rollbackOnly) {
    if (!exchange.progress().inController
        || !method.getName().equals(action.name())
        || !method.getDeclaringClass().isAssignableFrom(action.endpoint().controller())) {
      return;
    }
    String verb = exchange.request().method();
    exchange.progress().rolledBack = rollbackOnly && !verb.equals("GET") && !verb.equals("HEAD");
    Object value = result instanceof Optional<?> optional ? optional.orElse(null) : result;
    Object body = value instanceof Reply<?> reply ? reply.body().orElse(null) : value;
    if (!rollbackOnly
        && body != null
        && !(body instanceof CompletionStage<?>)
        && exchange.server().replyOf(body) == null) {
      responder.preload(body, exchange);
    }
  }

  /** Logs that a streamed body has failed, and returns what to send if none of it has left. */
  public ServerResponse failWhileSending(ActiveExchange exchange, Exception failure) {
    return responder.fail(exchange, failure);
  }

  private boolean runStages(ActiveExchange exchange) {
    Reply<?> refusal = guard == null ? null : guard.refusal(exchange.request());
    if (refusal == null) {
      guarded(exchange, Pipeline::proceed);
    } else {
      exchange.shortcut(refusal, "the role check", false);
    }
    if (exchange.progress().awaited != null) {
      return false;
    }
    return respond(exchange);
  }

  private ServerResponse resume(
      ActiveExchange exchange, CompletableFuture<@Nullable Object> awaited) {
    exchange.progress().awaited = null;
    StageRunner.Work restOfAction =
        same ->
            actionStage.resume(same, also -> controller.accept(also, awaited))
                && StageRunner.runAll(afterAction, same);
    return exchange
        .server()
        .inRequestScope(
            () ->
                facilities
                    .current()
                    .during(
                        exchange,
                        () -> {
                          guarded(exchange, restOfAction);
                          guarded(exchange, same -> request.resume(same, this::respond));
                          return finish(exchange);
                        }));
  }

  private boolean respond(ActiveExchange exchange) {
    exchange.progress().responded = true;
    guarded(exchange, response::run);
    return true;
  }

  private ServerResponse finish(ActiveExchange exchange) {
    if (!exchange.progress().responded) {
      respond(exchange);
    }
    return responder.finish(exchange);
  }

  private void guarded(ActiveExchange exchange, StageRunner.Work work) {
    try {
      work.goesOn(exchange);
    } catch (Throwable thrown) {
      rescues.recover(exchange, thrown);
    }
  }

  private static boolean proceedToController(ActiveExchange exchange) {
    exchange.progress().goesOn = false;
    return proceed(exchange);
  }

  private static boolean proceed(ActiveExchange exchange) {
    try {
      Objects.requireNonNull(exchange.progress().proceed).call();
      return exchange.progress().goesOn;
    } catch (Exception e) {
      throw Throwables.<RuntimeException>rethrow(e);
    }
  }

  private static boolean binds(ActiveExchange exchange, String stage, Consumer<BoundInput> step) {
    try {
      step.accept(exchange.request().input());
      return true;
    } catch (ReplyException refusal) {
      exchange.shortcut(refusal.reply(), stage, false);
      return false;
    }
  }

  private boolean supplies(ActiveExchange exchange) {
    return suppliers.isEmpty()
        || binds(
            exchange,
            Stage.HEADERS_AND_PARAMS,
            input -> {
              Map<Integer, @Nullable Object> supplied = new HashMap<>();
              suppliers.forEach(
                  (position, supplier) -> supplied.put(position, supplier.apply(exchange)));
              exchange.progress().supplied = supplied;
            });
  }
}
