package io.praxee.core.internal.lifecycle;

import io.praxee.SkipCallback;
import io.praxee.UseCallbacks;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.beans.Beans;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.AnnotationScope;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Adds the callbacks of application-wide beans, superclasses and controllers to each action, in
 * that order.
 */
public final class CallbackPlanner {
  private final Beans beans;
  private final Mistakes mistakes;
  private final List<DeclaredCallback> applicationWide;
  private final Map<BeanRef, Map<Class<?>, List<DeclaredCallback>>> declared = new HashMap<>();
  // A superclass may name an action or a callback that only some of its subclasses have.
  private final Map<ActionFilter, List<ActionDraft>> offered = new LinkedHashMap<>();
  private final Map<Skip, Set<String>> skippable = new LinkedHashMap<>();

  private record Skip(String place, String name) {}

  public CallbackPlanner(Beans beans, Mistakes mistakes) {
    this.beans = beans;
    this.mistakes = mistakes;
    applicationWide =
        beans.applicationWide().stream()
            .flatMap(bean -> callbacksOf(bean).stream())
            .sorted(Comparator.comparingInt(DeclaredCallback::priority))
            .toList();
  }

  public void plan(ActionDraft action) {
    List<DeclaredCallback> applied = new ArrayList<>();
    BeanRef controller = action.endpoint().bean();
    if (!action.endpoint().addedByPlugin()) {
      add(applicationWide, action, applied);
    }
    byClass(controller)
        .forEach(
            (type, own) -> {
              AnnotationScope scope = AnnotationScope.of(List.of(type));
              for (UseCallbacks use : scope.annotations(UseCallbacks.class)) {
                if (covers(
                    ActionFilter.of(type.getSimpleName(), use.only(), use.except()), action)) {
                  used(use, type).ifPresent(bean -> add(callbacksOf(bean), action, applied));
                }
              }
              for (SkipCallback skip : scope.annotations(SkipCallback.class)) {
                skippable
                    .computeIfAbsent(
                        new Skip(type.getSimpleName(), skip.value()), key -> new TreeSet<>())
                    .addAll(action.stages().hookNames());
                if (covers(
                    ActionFilter.of(type.getSimpleName(), skip.only(), skip.except()), action)) {
                  action.stages().skip(skip.value());
                  applied.removeIf(callback -> callback.hook().name().equals(skip.value()));
                }
              }
              add(own, action, applied);
            });
    applied.forEach(callback -> callback.responds().forEach(action.responses()::declare));
    action.stages().arrange();
  }

  /** Reports the names that fit nothing, once every action is planned. */
  public void reportUnknownNames(List<ActionDraft> actions) {
    Set<String> stages = new LinkedHashSet<>();
    actions.forEach(action -> stages.addAll(action.stages().stageNames()));
    actions.forEach(action -> action.stages().reportUnknownStages(stages));
    offered.forEach((filter, candidates) -> filter.reportUnknownNames(candidates, mistakes));
    skippable.forEach(
        (skip, names) -> {
          if (!names.contains(skip.name())) {
            mistakes.add(
                skip.place(),
                "@SkipCallback names \""
                    + skip.name()
                    + "\", but it inherits no such callback."
                    + Suggestions.didYouMean(skip.name(), names)
                    + (names.isEmpty()
                        ? " Remove the annotation."
                        : " Use one of " + String.join(", ", names) + "."));
          }
        });
  }

  private void add(
      List<DeclaredCallback> level, ActionDraft action, List<DeclaredCallback> applied) {
    List<Rescues.Entry> rescues = new ArrayList<>();
    for (DeclaredCallback callback : level) {
      if (covers(callback.filter(), action) && !applied.contains(callback)) {
        callback.addTo(action.stages(), rescues);
        applied.add(callback);
      }
    }
    action.stages().rescue(rescues);
  }

  private boolean covers(ActionFilter filter, ActionDraft action) {
    offered.computeIfAbsent(filter, key -> new ArrayList<>()).add(action);
    return filter.covers(action);
  }

  private Optional<BeanRef> used(UseCallbacks use, Class<?> user) {
    List<BeanRef> candidates = beans.resolve(use.value());
    List<BeanRef> found =
        candidates.size() == 1
            ? candidates
            : candidates.stream().filter(bean -> bean.beanClass() == use.value()).toList();
    String name = use.value().getSimpleName();
    if (found.size() != 1) {
      mistakes.add(
          user.getSimpleName(),
          "@UseCallbacks names "
              + name
              + ", of which there is not exactly one bean. Name a class that has a scope, such as @ApplicationScoped.");
    } else if (byClass(found.get(0)).values().stream().allMatch(List::isEmpty)) {
      mistakes.add(
          user.getSimpleName(),
          "@UseCallbacks names "
              + name
              + ", which has no callback. Give it a @Before, @Around, @After, @AddStage or @Rescue method.");
    }
    return found.stream().findFirst();
  }

  private List<DeclaredCallback> callbacksOf(BeanRef bean) {
    return byClass(bean).values().stream().flatMap(List::stream).toList();
  }

  /** Returns a bean's callbacks by class, the superclass first. */
  private Map<Class<?>, List<DeclaredCallback>> byClass(BeanRef bean) {
    return declared.computeIfAbsent(
        bean,
        key -> {
          Deque<Class<?>> classes = new ArrayDeque<>();
          for (Class<?> type = bean.beanClass();
              type != null && type != Object.class;
              type = type.getSuperclass()) {
            classes.addFirst(type);
          }
          Map<Class<?>, List<DeclaredCallback>> levels = new LinkedHashMap<>();
          classes.forEach(type -> levels.put(type, DeclaredCallback.in(type, bean, mistakes)));
          return levels;
        });
  }
}
