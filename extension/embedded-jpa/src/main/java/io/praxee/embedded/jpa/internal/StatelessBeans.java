package io.praxee.embedded.jpa.internal;

import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.literal.InjectLiteral;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.inject.spi.WithAnnotations;
import jakarta.enterprise.util.AnnotationLiteral;
import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Runs a {@code @Stateless} class as a CDI bean whose calls have a session bean's transactions. */
public class StatelessBeans implements Extension {
  /** Binds {@link SessionBeanCalls}. */
  @InterceptorBinding
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  public @interface SessionBean {}

  private static final class Binding extends AnnotationLiteral<SessionBean> implements SessionBean {
    private static final long serialVersionUID = 1;
  }

  void addInterceptor(@Observes BeforeBeanDiscovery event) {
    event.addAnnotatedType(SessionBeanCalls.class, SessionBeanCalls.class.getName());
  }

  <T> void standIn(
      @Observes @WithAnnotations({Stateless.class, EJB.class}) ProcessAnnotatedType<T> event) {
    boolean stateless = event.getAnnotatedType().isAnnotationPresent(Stateless.class);
    var type = event.configureAnnotatedType();
    if (stateless) {
      type.add(new Binding());
    }
    type.filterFields(field -> field.isAnnotationPresent(EJB.class))
        .forEach(field -> field.add(InjectLiteral.INSTANCE));
  }
}
