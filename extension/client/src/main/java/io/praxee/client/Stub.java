package io.praxee.client;

import io.praxee.client.internal.Headers;
import io.praxee.client.internal.Request;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stands behind an endpoint's interface, and turns each call of an action into an exchange. */
final class Stub implements InvocationHandler {
  private static final Executor BACKGROUND =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "praxee-client");
            thread.setDaemon(true);
            return thread;
          });

  private final Contracts.RemoteEndpoint endpoint;
  private final Transport transport;
  private final Contracts contracts;
  private final Additions additions;
  private final String version;
  private final @Nullable Consumer<Response> listener;

  /** A listener sees each response, redirects included, before the call returns. */
  Stub(
      Contracts.RemoteEndpoint endpoint,
      Transport transport,
      Contracts contracts,
      Additions additions,
      @Nullable Consumer<Response> listener) {
    this.endpoint = endpoint;
    this.transport = transport;
    this.contracts = contracts;
    this.additions = additions;
    this.version = additions.versionFor(endpoint.model());
    this.listener = listener;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> endpoint.model().name() + " at " + transport.root();
      };
    }
    RemoteAction action = endpoint.actions().get(method.getName());
    if (action == null || isConvenience(method, action)) {
      // InvocationHandler.invokeDefault would refuse an interface that is not public.
      Class<?> owner = method.getDeclaringClass();
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .unreflectSpecial(method, owner)
          .asFixedArity()
          .bindTo(proxy)
          .invokeWithArguments(arguments);
    }
    Request request =
        new RequestWriter(action, new TreeWriter(contracts), additions, version)
            .write(transport.root(), arguments);
    // Where an argument sets a header, it also does for the requests that follow from this one.
    Additions later = additions.with(action.model().binder().unbindHeaders(arguments));
    if (!action.returns().async()) {
      return call(action, request, later);
    }
    return CompletableFuture.supplyAsync(
        () -> call(action, request, later), listener == null ? BACKGROUND : Runnable::run);
  }

  /** A default method with no route may share its name with an action. */
  private static boolean isConvenience(Method method, RemoteAction action) {
    return method.isDefault() && !method.equals(action.model().method());
  }

  private @Nullable Object call(RemoteAction action, Request request, Additions later) {
    Predicate<Integer> wanted =
        status -> listener != null || action.returnsReply() || action.declares(status);
    Response response = transport.exchange(request, action.isDownload(), wanted);
    if (listener != null) {
      listener.accept(response);
    }
    Map<String, String> headers = Headers.asking(action.accept(), endpoint.model().api(), version);
    Navigator navigator =
        new Navigator(transport, contracts, later, response.request().uri(), headers);
    return new ResultReader(action, navigator, response).result(wanted.test(response.status()));
  }
}
