package io.praxee.core.internal.boot;

import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.beans.Beans;
import io.praxee.core.internal.contract.EndpointDraft;
import io.praxee.core.internal.support.Mistakes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Pairs each endpoint with its one controller. */
final class EndpointFinder {
  private EndpointFinder() {}

  static List<EndpointDraft> drafts(
      Beans beans, Contributions contributions, List<String> ignored, Mistakes mistakes) {
    List<EndpointDraft> own = new ArrayList<>();
    for (Class<?> type :
        beans.endpoints().stream().sorted(Comparator.comparing(Class::getName)).toList()) {
      boolean elsewhere =
          contributions.endpoints.stream().anyMatch(added -> added.type() == type)
              || ignored.stream()
                  .anyMatch(
                      name ->
                          (type.getName().replace('$', '.') + ".")
                              .startsWith(name.replace('$', '.') + "."));
      if (!type.isInterface()) {
        mistakes.add(
            type.getSimpleName(),
            "@Endpoint stands on a class. Move it and the routes to an interface that the class implements.");
      } else if (!elsewhere) {
        own.add(new EndpointDraft(type, controllerOf(type, beans, mistakes), null, mistakes));
      }
    }
    List<EndpointDraft> all = new ArrayList<>(own);
    for (Contributions.AddedEndpoint added : contributions.endpoints) {
      EndpointDraft draft =
          new EndpointDraft(added.type(), BeanRef.of(added.controller()), added.prefix(), mistakes);
      draft.yieldTo(own);
      all.add(draft);
    }
    all.sort(Comparator.comparing(draft -> draft.type().getSimpleName()));
    return all;
  }

  /** After a mistake it returns a stand-in, so that the rest of the endpoint is checked too. */
  private static BeanRef controllerOf(Class<?> type, Beans beans, Mistakes mistakes) {
    // A bean for an endpoint that extends this one is that endpoint's controller, not a second one
    // here.
    List<BeanRef> all = beans.resolve(type);
    List<BeanRef> direct =
        all.stream()
            .filter(
                bean ->
                    beans.endpoints().stream()
                        .noneMatch(
                            other ->
                                other != type
                                    && type.isAssignableFrom(other)
                                    && other.isAssignableFrom(bean.beanClass())))
            .toList();
    List<BeanRef> found = direct.isEmpty() ? all : direct;
    if (found.isEmpty()) {
      mistakes.add(
          type.getSimpleName(),
          "no bean implements this endpoint. Write a class that implements it and has a scope, such as @ApplicationScoped; or list "
              + type.getName()
              + " in praxee.ignored-endpoints.");
      return BeanRef.of(new Object());
    }
    if (found.size() > 1) {
      mistakes.add(
          type.getSimpleName(),
          "several beans implement this endpoint: "
              + found.stream()
                  .map(bean -> bean.beanClass().getSimpleName())
                  .collect(Collectors.joining(", "))
              + ". Remove all but one, or make one an @Alternative with a @Priority.");
    }
    return found.get(0);
  }
}
