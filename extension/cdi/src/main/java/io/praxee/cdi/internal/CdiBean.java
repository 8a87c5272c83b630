package io.praxee.cdi.internal;

import io.praxee.Endpoint;
import io.praxee.core.internal.beans.BeanRef;
import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessManagedBean;
import jakarta.enterprise.inject.spi.ProcessSessionBean;
import jakarta.enterprise.inject.spi.SessionBeanType;
import jakarta.inject.Singleton;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CDI bean of any scope. */
final class CdiBean implements BeanRef {
  enum Kind {
    MANAGED,
    STATEFUL,
    STATELESS_OR_SINGLETON,
    PRODUCED;

    static Kind of(ProcessBean<?> event) {
      if (event instanceof ProcessSessionBean<?> session) {
        return session.getSessionBeanType() == SessionBeanType.STATEFUL
            ? STATEFUL
            : STATELESS_OR_SINGLETON;
      }
      return event instanceof ProcessManagedBean<?> ? MANAGED : PRODUCED;
    }
  }

  private final Bean<?> bean;
  private final Kind kind;
  private final BeanManager manager;
  private final Set<Type> types;
  private final Type view;
  private final boolean perRequest;
  private volatile @Nullable Object shared;

  CdiBean(Bean<?> bean, Kind kind, BeanManager manager) {
    this.bean = bean;
    this.kind = kind;
    this.manager = manager;
    types = typesOf(bean, kind);
    Type narrowest = Object.class;
    for (Type type : bean.getTypes()) {
      boolean preferred =
          raw(type).isAnnotationPresent(Endpoint.class)
              && raw(narrowest).isInterface()
              && !raw(type).isAssignableFrom(raw(narrowest));
      if (raw(narrowest).isAssignableFrom(raw(type)) || preferred) {
        narrowest = type;
      }
    }
    view =
        bean.getTypes().contains(bean.getBeanClass()) && kind != Kind.PRODUCED
            ? bean.getBeanClass()
            : narrowest;
    perRequest =
        !manager.isNormalScope(bean.getScope())
            && bean.getScope() != Singleton.class
            && kind != Kind.STATELESS_OR_SINGLETON;
  }

  static Class<?> raw(Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> plain ? plain : Object.class;
  }

  Bean<?> bean() {
    return bean;
  }

  boolean has(Class<?> type) {
    return types.stream().anyMatch(own -> raw(own) == type);
  }

  /**
   * Returns a bean's types. The view of a {@code @LocalBean} leaves out the interfaces of its
   * class, though it serves them, so its endpoints are added.
   */
  static Set<Type> typesOf(Bean<?> bean, Kind kind) {
    Set<Type> types = new LinkedHashSet<>(bean.getTypes());
    if (kind != Kind.MANAGED && kind != Kind.PRODUCED && types.contains(bean.getBeanClass())) {
      addEndpoints(bean.getBeanClass(), types);
    }
    return types;
  }

  private static void addEndpoints(Class<?> type, Set<Type> found) {
    if (type.isAnnotationPresent(Endpoint.class)) {
      found.add(type);
    }
    Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
        .forEach(parent -> addEndpoints(parent, found));
  }

  boolean isController() {
    return types.stream().anyMatch(type -> raw(type).isAnnotationPresent(Endpoint.class));
  }

  @Override
  public Class<?> beanClass() {
    return kind == Kind.PRODUCED ? raw(view) : bean.getBeanClass();
  }

  @Override
  public Set<Type> types() {
    return types;
  }

  @Override
  public Object shared() {
    Object known = shared;
    return known != null ? known : makeShared();
  }

  private synchronized Object makeShared() {
    Object known = shared;
    if (known == null) {
      known = manager.getReference(bean, view, manager.createCreationalContext(bean));
      shared = known;
    }
    return known;
  }

  @Override
  public boolean isPerRequest() {
    return perRequest;
  }

  @Override
  public Object create(Consumer<Runnable> destruction) {
    CreationalContext<?> context = manager.createCreationalContext(bean);
    Object instance = manager.getReference(bean, view, context);
    destruction.accept(context::release);
    return instance;
  }

  @Override
  public Optional<String> obstacleTo(Method method) {
    boolean isPublic = Modifier.isPublic(method.getModifiers());
    if ((kind == Kind.STATEFUL || kind == Kind.STATELESS_OR_SINGLETON)
        && (!isPublic || !has(beanClass()))) {
      return Optional.of(
          "an enterprise bean is called only through its views. Make the method public and the bean a @LocalBean, or move the callback to a bean named in @UseCallbacks.");
    }
    boolean inherited =
        isPublic
            || Modifier.isProtected(method.getModifiers())
            || method.getDeclaringClass().getPackageName().equals(beanClass().getPackageName());
    if (!inherited && manager.isNormalScope(bean.getScope())) {
      return Optional.of(
          "the proxy of "
              + beanClass().getSimpleName()
              + ", in another package, cannot pass this call on. Make the method protected or public.");
    }
    return Optional.empty();
  }
}
