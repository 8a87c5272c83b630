package io.praxee.core.internal.boot;

import io.praxee.ErrorShape;
import io.praxee.Errors;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.beans.Beans;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.contract.EndpointDraft;
import io.praxee.core.internal.reply.ErrorFormat;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.Annotated;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses each endpoint's error shape. */
final class ErrorFormats {
  private final ErrorFormat standard;
  private final ErrorFormat applicationWide;
  private final Map<Class<?>, ErrorFormat> named = new HashMap<>();

  ErrorFormats(List<EndpointDraft> endpoints, Beans beans, Binding binding, Mistakes mistakes) {
    standard = ErrorFormat.standard(binding);
    List<BeanRef> unnamed = new ArrayList<>(beans.all(ErrorShape.class));
    for (EndpointDraft endpoint : endpoints) {
      Class<?> type = endpoint.annotation(Errors.class).map(Errors::value).orElse(null);
      if (type == null || named.containsKey(type)) {
        continue;
      }
      List<BeanRef> candidates = beans.resolve(type);
      Optional<BeanRef> bean =
          Stream.concat(
                  candidates.stream().filter(each -> each.beanClass() == type), candidates.stream())
              .findFirst();
      if (bean.isEmpty()) {
        endpoint.mistake(
            "@Errors names "
                + type.getSimpleName()
                + ", which is no bean. Give it a scope, such as @ApplicationScoped.");
      } else {
        named.put(type, ErrorFormat.of(bean.get(), binding, mistakes));
        unnamed.remove(bean.get());
      }
    }
    if (unnamed.size() > 1) {
      mistakes.add(
          unnamed.stream()
              .map(bean -> bean.beanClass().getSimpleName())
              .collect(Collectors.joining(", ")),
          "each would be the error shape of the whole application. Name all but one in an @Errors on an endpoint or a package.");
    }
    applicationWide =
        unnamed.isEmpty() ? standard : ErrorFormat.of(unnamed.get(0), binding, mistakes);
  }

  ErrorFormat standard() {
    return standard;
  }

  ErrorFormat of(Annotated endpoint) {
    return endpoint
        .annotation(Errors.class)
        .map(errors -> named.get(errors.value()))
        .orElse(applicationWide);
  }
}
