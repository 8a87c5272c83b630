package io.praxee.core.internal.lifecycle;

import io.praxee.AddStage;
import io.praxee.After;
import io.praxee.Around;
import io.praxee.Before;
import io.praxee.Next;
import io.praxee.Rescue;
import io.praxee.Responds;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.contract.AnnotationScope;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.SourceOrder;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One annotation on a bean's method, ready to be added to actions.
 *
 * @param hook the call
 * @param annotation a {@link Before}, {@link Around}, {@link After}, {@link AddStage} or {@link
 *     Rescue}
 * @param filter the actions that it is for
 * @param priority its place in its level
 * @param responds the responses that the method declares
 */
record DeclaredCallback(
    Hook hook, Annotation annotation, ActionFilter filter, int priority, List<Responds> responds) {
  private static final List<Class<? extends Annotation>> KINDS =
      List.of(Before.class, Around.class, After.class, AddStage.class, Rescue.class);

  /**
   * Reads the callbacks that one class of a bean declares, except those that a subclass declares
   * anew.
   */
  static List<DeclaredCallback> in(Class<?> type, BeanRef bean, Mistakes mistakes) {
    List<DeclaredCallback> found = new ArrayList<>();
    for (Method method : SourceOrder.methods(type)) {
      if (isDeclaredAnew(method, bean.beanClass())) {
        continue;
      }
      AnnotationScope scope = AnnotationScope.of(List.of(method));
      for (Annotation annotation : callbackAnnotations(scope)) {
        List<? extends Class<?>> further =
            annotation instanceof Rescue rescue
                ? List.of(rescue.value())
                : annotation instanceof Around ? List.of(Next.class) : List.of();
        BeanMethods.hook(bean, method, further, mistakes)
            .map(hook -> of(hook, annotation, scope.annotations(Responds.class), mistakes))
            .ifPresent(found::add);
      }
    }
    found.sort(Comparator.comparingInt(DeclaredCallback::priority));
    return found;
  }

  private static DeclaredCallback of(
      Hook hook, Annotation annotation, List<Responds> responds, Mistakes mistakes) {
    String place = hook.label();
    if (annotation instanceof Before before) {
      return new DeclaredCallback(
          hook,
          annotation,
          ActionFilter.of(place, before.only(), before.except()),
          before.priority(),
          responds);
    } else if (annotation instanceof Around around) {
      return new DeclaredCallback(
          hook,
          annotation,
          ActionFilter.of(place, around.only(), around.except()),
          around.priority(),
          responds);
    } else if (annotation instanceof After after) {
      return new DeclaredCallback(
          hook,
          annotation,
          ActionFilter.of(place, after.only(), after.except()),
          after.priority(),
          responds);
    } else if (annotation instanceof AddStage stage
        && stage.before().isEmpty() == stage.after().isEmpty()) {
      mistakes.add(place, "@AddStage needs one place. Set either before or after.");
    }
    return new DeclaredCallback(
        hook, annotation, new ActionFilter(place, List.of(), List.of()), 0, responds);
  }

  private static List<Annotation> callbackAnnotations(AnnotationScope scope) {
    return scope.all().stream()
        .filter(annotation -> KINDS.contains(annotation.annotationType()))
        .toList();
  }

  /** An override with no annotation keeps the callback, so that a guard is not lost by accident. */
  private static boolean isDeclaredAnew(Method method, Class<?> beanClass) {
    for (Class<?> type = beanClass;
        type != null && type != method.getDeclaringClass();
        type = type.getSuperclass()) {
      for (Method other : type.getDeclaredMethods()) {
        if (!other.isSynthetic()
            && other.getName().equals(method.getName())
            && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
            && !callbackAnnotations(AnnotationScope.of(List.of(other))).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Adds the callback or the stage to a plan, or the rescue to a list. */
  void addTo(StagePlan plan, List<Rescues.Entry> rescues) {
    if (annotation instanceof Before before) {
      plan.before(before.stage(), hook);
    } else if (annotation instanceof Around around) {
      plan.around(around.stage(), hook);
    } else if (annotation instanceof After after) {
      plan.after(after.stage(), hook);
    } else if (annotation instanceof AddStage stage
        && stage.before().isEmpty() != stage.after().isEmpty()) {
      plan.addStage(stage.value(), stage.before() + stage.after(), stage.after().isEmpty(), hook);
    } else if (annotation instanceof Rescue rescue) {
      Arrays.stream(rescue.value()).forEach(type -> rescues.add(new Rescues.Entry(type, hook)));
    }
  }
}
