package io.praxee.web.internal;

import io.praxee.web.Cookies;
import io.praxee.web.Csrf;
import io.praxee.web.Flash;
import io.praxee.web.Session;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.InjectionPoint;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Which beans inject something that needs a secret. An application that has none needs no secret.
 */
final class Usage {
  private final SortedSet<String> needingSecret = new TreeSet<>();
  private final Set<Class<?>> withSession = new HashSet<>();
  private boolean sealsCookies;

  Usage(BeanManager beans) {
    for (Bean<?> bean : beans.getBeans(Object.class, Any.Literal.INSTANCE)) {
      for (InjectionPoint point : bean.getInjectionPoints()) {
        Type type =
            point.getType() instanceof ParameterizedType provider
                ? provider.getActualTypeArguments()[0]
                : point.getType();
        boolean sealed =
            point.getQualifiers().stream()
                .anyMatch(
                    each -> each instanceof Cookies.Signed || each instanceof Cookies.Encrypted);
        if (sealed || type == Session.class || type == Flash.class || type == Csrf.class) {
          add(
              bean.getBeanClass().getSimpleName()
                  + " injects "
                  + (sealed ? "signed or encrypted " : "")
                  + (type instanceof Class<?> plain ? plain.getSimpleName() : type));
        }
        if (type == Session.class || type == Csrf.class) {
          withSession.add(bean.getBeanClass());
        }
      }
    }
  }

  void add(String need) {
    needingSecret.add(need);
    sealsCookies = true;
  }

  void addWithoutCookies(String need) {
    needingSecret.add(need);
  }

  boolean sealsCookies() {
    return sealsCookies;
  }

  /** Returns each need in words. */
  List<String> needs() {
    return List.copyOf(needingSecret);
  }

  boolean hasSession(Class<?> controller) {
    return withSession.contains(controller);
  }
}
