package io.praxee.core.internal.lifecycle;

import io.praxee.Exchange;
import io.praxee.Next;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.support.Mistakes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;

/** Turns a bean's annotated method into a {@link Hook}, or says why it cannot be one. */
final class BeanMethods {
  private static final MethodType UNIFORM =
      MethodType.methodType(Object.class, Object.class, Object.class, Object.class);

  private BeanMethods() {}

  /**
   * Prepares the call.
   *
   * @param further the types of the one argument that it may take besides the exchange
   */
  static Optional<Hook> hook(
      BeanRef bean, Method method, List<? extends Class<?>> further, Mistakes mistakes) {
    String label = method.getDeclaringClass().getSimpleName() + "." + method.getName();
    Optional<String> obstacle = obstacle(method, further).or(() -> bean.obstacleTo(method));
    if (obstacle.isPresent()) {
      mistakes.add(label, obstacle.get());
      return Optional.empty();
    }
    int[] sources =
        IntStream.concat(
                IntStream.of(0),
                Arrays.stream(method.getParameterTypes())
                    .mapToInt(type -> type == Exchange.class ? 1 : 2))
            .toArray();
    MethodHandle direct = handle(method);
    MethodHandle uniform =
        MethodHandles.permuteArguments(direct.asType(direct.type().generic()), UNIFORM, sources);
    return Optional.of(
        new Hook(
            method.getName(),
            label,
            false,
            (exchange, argument) ->
                (Object)
                    uniform.invokeExact(exchange.instanceOf(bean), (Object) exchange, argument)));
  }

  static MethodHandle handle(Method method) {
    try {
      method.setAccessible(true);
      return MethodHandles.lookup().unreflect(method).asFixedArity();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot call " + method, e);
    }
  }

  private static Optional<String> obstacle(Method method, List<? extends Class<?>> further) {
    if (Modifier.isPrivate(method.getModifiers()) || Modifier.isStatic(method.getModifiers())) {
      return Optional.of(
          "a callback is called through the bean's proxy, so it cannot be private or static. Remove that modifier.");
    }
    if (CompletionStage.class.isAssignableFrom(method.getReturnType())) {
      return Optional.of("a callback cannot answer later. Return a Reply, or nothing.");
    }
    for (Class<?> type : method.getParameterTypes()) {
      boolean given =
          type == Exchange.class
              || (!further.isEmpty() && further.stream().allMatch(type::isAssignableFrom));
      if (!given) {
        String others =
            further.isEmpty()
                ? ""
                : further.contains(Next.class)
                    ? " and the Next"
                    : " and a type that covers all its exceptions";
        return Optional.of(
            "nothing can be passed as its "
                + type.getSimpleName()
                + " parameter. Take only the Exchange"
                + others
                + ", and inject the rest.");
      }
    }
    if (further.contains(Next.class)
        && !Arrays.asList(method.getParameterTypes()).contains(Next.class)) {
      return Optional.of(
          "an around callback has to run the stage. Add a Next parameter, and call its run().");
    }
    return Optional.empty();
  }
}
