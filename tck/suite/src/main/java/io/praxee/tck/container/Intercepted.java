package io.praxee.tck.container;

import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Responds;
import io.praxee.Route;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Locale;

/** Controllers with an interceptor of the application's. */
public final class Intercepted {
  private Intercepted() {}

  @InterceptorBinding
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE, ElementType.METHOD})
  public @interface Shouted {}

  @Shouted
  @Interceptor
  @Priority(Interceptor.Priority.APPLICATION)
  public static class Shouting {
    @Inject Exchange exchange;

    @AroundInvoke
    Object shout(InvocationContext call) throws Exception {
      exchange.response().addHeader("X-Intercepted", call.getMethod().getName());
      call.setParameters(
          new Object[] {((String) call.getParameters()[0]).toUpperCase(Locale.ROOT)});
      return call.proceed() + "!";
    }
  }

  @Endpoint
  public interface Echoes {
    @Route("GET /loud")
    String loud(@Size(max = 5) String text);

    @Route("GET /quiet")
    String quiet(String text);
  }

  @RequestScoped
  public static class EchoesController implements Echoes {
    @Override
    @Shouted
    public String loud(String text) {
      return text;
    }

    @Override
    public String quiet(String text) {
      return text;
    }
  }

  @Endpoint
  public interface Pooled {
    @Route("GET /")
    @Responds(403)
    String loud(@Size(max = 5) String text);
  }
}
