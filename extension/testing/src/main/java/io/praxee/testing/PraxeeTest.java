package io.praxee.testing;

import io.praxee.client.Client;
import io.praxee.embedded.EmbeddedServer;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Starts the application for a test class, embedded and on a free port of 127.0.0.1.
 *
 * <pre>
 * &#64;PraxeeTest(properties = "shop.currency=EUR", beans = RecordedMail.class)
 * class OrdersTest {
 *   &#64;Inject RecordedMail mail;
 *
 *   &#64;Test
 *   void anOrderIsConfirmed(Orders orders) {
 *     orders.create(new NewOrder("tea"));
 *     assertEquals(1, mail.sent().size());
 *   }
 * }
 * </pre>
 *
 * <p>A parameter, or a field with {@code @Inject}, may be an endpoint, which is then a client over
 * HTTP, or a {@link Client}, a {@link ContractCheck} or the {@link EmbeddedServer}. Any other such
 * field gets a bean of the application.
 *
 * <p>Classes that describe the same application share it, and its state, until all tests have run.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(PraxeeExtension.class)
public @interface PraxeeTest {
  /**
   * A class from each jar or class folder of the application. By default it is the main classes
   * beside the test's own, as Maven, Gradle and the IDEs lay them out.
   */
  Class<?>[] application() default {};

  /**
   * Further beans, each with a scope. One takes precedence over the application's beans of its
   * types, and removes those that it extends.
   */
  Class<?>[] beans() default {};

  /** Settings above every other source, each as {@code "key=value"}. */
  String[] properties() default {};
}
