package io.praxee.views;

import io.praxee.Payload;
import io.praxee.model.ActionModel;
import io.praxee.model.PayloadModel;
import io.praxee.model.RouteModel;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a form is sent.
 *
 * @param action the action there, if it is known
 * @param payload the payload that the template passed to it
 */
record FormTarget(String verb, URI href, @Nullable ActionModel action, @Nullable Object payload) {
  static FormTarget of(String verb, String href) {
    return new FormTarget(verb.toUpperCase(Locale.ROOT), URI.create(href), null, null);
  }

  static <E> FormTarget of(Composer composer, Class<E> endpoint, Consumer<E> call) {
    Call seen = new Call();
    URI href =
        composer
            .site
            .hrefs()
            .to(
                endpoint,
                recorder ->
                    call.accept(
                        endpoint.cast(
                            Proxy.newProxyInstance(
                                endpoint.getClassLoader(),
                                new Class<?>[] {endpoint},
                                (proxy, method, arguments) -> {
                                  seen.name = method.getName();
                                  seen.arguments = arguments == null ? seen.arguments : arguments;
                                  return Proxy.getInvocationHandler(recorder)
                                      .invoke(recorder, method, arguments);
                                }))));
    ActionModel action =
        composer.site.contract().endpoint(endpoint).orElseThrow().actions().stream()
            .filter(each -> each.name().equals(seen.name))
            .findFirst()
            .orElseThrow();
    int position =
        composer.site.payloadPositions.computeIfAbsent(action, FormTarget::payloadPosition);
    return new FormTarget(
        verbOf(action), href, action, position < 0 ? null : seen.arguments[position]);
  }

  private static int payloadPosition(ActionModel action) {
    Parameter[] parameters = action.method().getParameters();
    return IntStream.range(0, parameters.length)
        .filter(i -> parameters[i].isAnnotationPresent(Payload.class))
        .findFirst()
        .orElse(-1);
  }

  private static String verbOf(ActionModel action) {
    List<String> verbs =
        action.routes().stream()
            .map(RouteModel::verb)
            .map(verb -> verb.equals("ANY") ? "POST" : verb)
            .toList();
    return action.payload().isEmpty()
        ? verbs.get(0)
        : verbs.stream().filter(verb -> !verb.equals("GET")).findFirst().orElse("GET");
  }

  boolean isGet() {
    return verb.equals("GET");
  }

  Optional<PayloadModel> payloadModel() {
    return action == null || isGet() ? Optional.empty() : action.payload();
  }

  private static final class Call {
    String name = "";
    Object[] arguments = {};
  }
}
